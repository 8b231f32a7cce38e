import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import { ownDeck } from "../deck/ownDeck";
import { talk } from "../deck/playing";
import { limits } from "../model/wire";
import { dark, embedded, openDialog, presenting, toggleTheme, view } from "../state/layout";
import { bareAddress, linkTo } from "../state/links";
import { canRedo, canUndo, editGame, game, redo, undo, work } from "../state/work";
import { Button } from "../ui/Button";
import { TextField } from "../ui/TextField";
import { PresentTools, present } from "./Present";

function Tools(): VNode {
  const disabled = !game.value;
  return (
    <>
      <nav class="header-tools" aria-label="Game">
        <Button icon="examples" look="quiet" disabled={disabled} onClick={() => openDialog("examples")}>
          Examples
        </Button>
        <Button icon="import" look="quiet" disabled={disabled} onClick={() => openDialog("import")}>
          Import
        </Button>
        <Button icon="export" look="quiet" disabled={disabled} onClick={() => openDialog("export")}>
          Export
        </Button>
        <Button icon="share" look="quiet" disabled={disabled} onClick={() => openDialog("share")}>
          Share
        </Button>
        <Button icon="present" look="quiet" disabled={disabled} onClick={() => present(true)}>
          Present
        </Button>
        {ownDeck.value.scenes.length > 0 && (
          <Button icon="scenes" look="quiet" disabled={disabled} onClick={() => openDialog("deck")}>
            Talk
          </Button>
        )}
      </nav>
      <div class="header-icons">
        <Button icon="undo" label="Undo" look="quiet" disabled={!canUndo.value} onClick={undo} />
        <Button icon="redo" label="Redo" look="quiet" disabled={!canRedo.value} onClick={redo} />
        <Button
          icon={dark.value ? "sun" : "moon"}
          label={dark.value ? "Light theme" : "Dark theme"}
          look="quiet"
          onClick={toggleTheme}
        />
        <Button icon="help" label="Help" look="quiet" onClick={() => openDialog("help")} />
      </div>
    </>
  );
}

function WayOut(): VNode {
  const [address, setAddress] = useState(bareAddress);
  const current = work.value;
  useEffect(() => {
    if (current) linkTo(current, view.peek()).then(setAddress, () => setAddress(bareAddress()));
  }, [current]);
  return (
    <a class="button outline small" href={address} target="_blank" rel="noopener">
      Open in the playground
    </a>
  );
}

export function Header(): VNode {
  const title = talk.value?.deck.title || (embedded.value && view.value === "lab" ? "" : game.value?.title);
  const fixed = embedded.value || presenting.value;
  return (
    <header class="header">
      <span class="logo" />
      <h1 class={fixed ? "title" : "brand"}>{(fixed && title) || "GSAS Playground"}</h1>
      {!fixed && title !== undefined && (
        <TextField
          class="title"
          label="Title"
          placeholder="Untitled game"
          text={title}
          maxLength={limits.textLength}
          onCommit={(typed) => editGame((now) => ({ ...now, title: typed.trim() }))}
        />
      )}
      {embedded.value ? <WayOut /> : presenting.value ? <PresentTools /> : <Tools />}
    </header>
  );
}
