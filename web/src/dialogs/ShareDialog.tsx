import type { VNode } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { firstFault } from "../model/faults";
import { cellCount } from "../model/game";
import { exportGame } from "../state/exporting";
import { view } from "../state/layout";
import { linkTo } from "../state/links";
import { useAttempt } from "../state/useAttempt";
import { type Work, work } from "../state/work";
import { Button } from "../ui/Button";
import { formatNumber } from "../ui/numbers";
import { Problem } from "../ui/Problem";
import { Dialog } from "./Dialog";
import { MOST_QR_BYTES, QrCode } from "./QrCode";

/** Mail and chat programs cut longer links. */
const LONG_LINK = 8000;
/** Past this, a link can be longer than a browser will open. */
const MOST_LINKED_CELLS = 100_000;

interface Links {
  link: string;
  snippet: string;
}

function attribute(text: string): string {
  return text.replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`);
}

async function linksTo(current: Work): Promise<Links> {
  const fault = firstFault(current.game);
  if (fault) throw new Error(fault);
  const [link, embed] = await Promise.all([linkTo(current, view.peek()), linkTo(current, view.peek(), true)]);
  const title = attribute(current.game.title || "GSAS Playground");
  return {
    link,
    snippet: `<iframe src="${attribute(embed)}" title="${title}" width="100%" height="640" style="border:0"></iframe>`,
  };
}

function Copyable({ label, text, primary }: { label: string; text: string; primary?: boolean }): VNode {
  const field = useRef<HTMLInputElement>(null);
  const [outcome, setOutcome] = useState("");
  async function copy(): Promise<void> {
    field.current?.select();
    try {
      await navigator.clipboard.writeText(text);
      setOutcome("Copied");
    } catch {
      setOutcome("Selected: copy it with the keyboard");
    }
  }
  return (
    <div class="copyable">
      <div class="section-head">
        <h3>{label}</h3>
        <span class="hint" role="status">
          {outcome}
        </span>
      </div>
      <input
        ref={field}
        class="field code"
        aria-label={label}
        readOnly
        value={text}
        onFocus={(event) => event.currentTarget.select()}
      />
      <Button icon="copy" look={primary ? "primary" : "outline"} label={`Copy ${label.toLowerCase()}`} onClick={copy}>
        Copy
      </Button>
    </div>
  );
}

function isLocal(): boolean {
  return location.protocol === "file:" || ["localhost", "127.0.0.1", "[::1]"].includes(location.hostname);
}

export function ShareDialog(): VNode | null {
  const [current] = useState(work.peek());
  const [links, setLinks] = useState<Links | undefined>(undefined);
  const { fault, attempt } = useAttempt();
  const huge = !!current && !current.origin && cellCount(current.game) > MOST_LINKED_CELLS;
  useEffect(() => {
    if (current && !huge) void attempt(() => linksTo(current).then(setLinks));
  }, []);
  if (!current) return null;
  const length = links?.link.length ?? 0;
  return (
    <Dialog title="Share">
      {(huge || length > LONG_LINK) && (
        <>
          <Problem mild>
            {huge
              ? "This game is too large for a link."
              : `This link has ${formatNumber(length)} characters, and mail and chat programs may cut it.`}{" "}
            Send the game file instead.
          </Problem>
          <Button icon="export" onClick={() => attempt(() => exportGame(current.game, "json"))}>
            Save the game file
          </Button>
        </>
      )}
      {fault && <Problem>{fault}</Problem>}
      {links && (
        <>
          {length <= MOST_QR_BYTES ? (
            <QrCode text={links.link} />
          ) : (
            <p class="hint">This link is too long for a QR code.</p>
          )}
          <Copyable label="Link" text={links.link} primary />
          <p class="hint">
            The link itself holds the game, the settings and the seed, so nothing reaches a server.
            {isLocal() &&
              " This copy of the playground is on your computer: others open the link by pasting it into their own."}
          </p>
          <Copyable label="Embed code" text={links.snippet} />
        </>
      )}
    </Dialog>
  );
}
