import type { TargetedEvent, VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import { limits } from "../model/wire";
import { gallery, openBlank, openOrigin, openSaved } from "../state/opening";
import { forgetWork, type Recent, recentGames } from "../state/storage";
import { useAttempt } from "../state/useAttempt";
import { work } from "../state/work";
import { Button } from "../ui/Button";
import { Field } from "../ui/Field";
import { formatNumber, wholeNumber } from "../ui/numbers";
import { Paged } from "../ui/Paged";
import { Problem } from "../ui/Problem";
import { Select } from "../ui/Select";
import { closeDialog, Dialog } from "./Dialog";

const WHEN = new Intl.DateTimeFormat("en", { dateStyle: "medium", timeStyle: "short" });

function Generator(): VNode {
  const { families } = gallery.value;
  const origin = work.peek()?.origin;
  const [name, setName] = useState(origin?.size ? origin.name : (families[0]?.name ?? ""));
  const family = families.find((one) => one.name === name);
  const { busy, fault, attempt } = useAttempt();

  function generate(event: TargetedEvent<HTMLFormElement>): void {
    event.preventDefault();
    const form = new FormData(event.currentTarget);
    void attempt(async () => {
      const size = wholeNumber(String(form.get("size")), "the size", 1);
      await openOrigin({
        name,
        size,
        seed: family?.seeded ? wholeNumber(String(form.get("seed")), "the seed", 0) : undefined,
      });
      closeDialog();
    });
  }

  return (
    <form class="generator" onSubmit={generate}>
      <h3>Generate one of the paper's families</h3>
      <Select label="Family" value={name} options={families.map((one) => [one.name, one.title])} onChange={setName} />
      <p class="hint">{family?.story}</p>
      <div class="generator-fields">
        <Field label={`Actions, ${family?.minSize} to ${formatNumber(limits.actions)}`}>
          {(ids) => (
            <input {...ids} class="field" name="size" inputMode="numeric" defaultValue={String(origin?.size ?? 12)} />
          )}
        </Field>
        <Field label="Seed">
          {(ids) => (
            <input
              {...ids}
              class="field"
              name="seed"
              inputMode="numeric"
              defaultValue={String(origin?.seed ?? 1)}
              disabled={!family?.seeded}
            />
          )}
        </Field>
        <button type="submit" class="button primary" disabled={busy}>
          Generate
        </button>
      </div>
      {fault && <Problem>{fault}</Problem>}
    </form>
  );
}

function Recents(): VNode {
  const [recents, setRecents] = useState<Recent[] | undefined>(undefined);
  const [doomed, setDoomed] = useState("");
  const { fault, attempt } = useAttempt();
  useEffect(() => void recentGames().then(setRecents), []);

  async function open(id: string): Promise<void> {
    if (id !== work.peek()?.id && !(await openSaved(id)))
      throw new Error("this game could not be read from the browser's storage");
    closeDialog();
  }
  async function forget(id: string): Promise<void> {
    await forgetWork(id);
    setRecents(await recentGames());
  }

  return (
    <section class="recents" aria-label="Recent games">
      <h3>Recent games</h3>
      {recents?.length === 0 && (
        <p class="hint">Games that you edit or import are saved in this browser and listed here.</p>
      )}
      <Paged items={recents ?? []} perPage={5} noun="games">
        {({ id, title, size, savedAt }) => (
          <div key={id} class="recent">
            <button type="button" class="choice" onClick={() => attempt(() => open(id))}>
              <b>{title || "Untitled game"}</b>
              <span class="hint">
                {size.map((count) => formatNumber(count)).join(" × ")} · {WHEN.format(savedAt)}
              </span>
            </button>
            {doomed === id ? (
              <Button small onClick={() => attempt(() => forget(id))}>
                Delete for good
              </Button>
            ) : (
              <Button icon="close" label={`Delete ${title}`} look="quiet" small onClick={() => setDoomed(id)} />
            )}
          </div>
        )}
      </Paged>
      {fault && <Problem>{fault}</Problem>}
    </section>
  );
}

export function ExamplesDialog(): VNode {
  const { fault, attempt } = useAttempt();
  const choose = (open: () => Promise<void>) => () => attempt(() => open().then(closeDialog));
  return (
    <Dialog title="Examples" wide>
      {fault && <Problem>{fault}</Problem>}
      <div class="gallery">
        <div class="choices">
          {gallery.value.examples.map(({ name, title, story }) => (
            <button key={name} type="button" class="choice" title={story} onClick={choose(() => openOrigin({ name }))}>
              <b>{title}</b>
              <span class="hint clamped">{story}</span>
            </button>
          ))}
        </div>
        <div class="gallery-side">
          <Button icon="plus" onClick={choose(openBlank)}>
            New blank game
          </Button>
          <Generator />
          <Recents />
        </div>
      </div>
    </Dialog>
  );
}
