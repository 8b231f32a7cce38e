import type { TargetedEvent, VNode } from "preact";
import { useState } from "preact/hooks";
import { closeDialog, Dialog } from "../../dialogs/Dialog";
import { defaults, type Options } from "../../model/wire";
import { ioEngine } from "../../state/engines";
import { useAttempt } from "../../state/useAttempt";
import { DEFAULT_SETTINGS, editSettings, work } from "../../state/work";
import { Field } from "../../ui/Field";
import { formatNumber, wholeNumber } from "../../ui/numbers";
import { Problem } from "../../ui/Problem";

type Numeric = "seed" | "rounds" | "target" | "stepScale" | "fitStep";

const NUMBERS: { key: Numeric; label: string; blank: string; hint: string; whole?: true }[] = [
  { key: "seed", label: "Seed", blank: "1", hint: "The same seed gives the same run, digit for digit.", whole: true },
  {
    key: "rounds",
    label: "Rounds",
    blank: formatNumber(defaults.rounds),
    hint: "With a target, blank means no limit.",
    whole: true,
  },
  { key: "target", label: "Target gap", blank: "none", hint: "Stop once neither side can gain more than this." },
  { key: "stepScale", label: "Learner's step", blank: "1", hint: "A factor on the paper's η." },
  { key: "fitStep", label: "Fit's step", blank: String(defaults.fitStep), hint: "K in the paper's Algorithm 2." },
];

async function positiveNumber(text: string, label: string): Promise<number> {
  const { value } = await ioEngine.call("number", { text, probability: false }).catch((error: Error) => {
    throw new Error(`${label}: ${error.message}`);
  });
  if (value <= 0) throw new Error(`${label} must be above 0`);
  return value;
}

async function readForm(form: FormData, old: Options): Promise<Options> {
  const choice = <T,>(key: string): T | undefined => (form.get(key) as T) || undefined;
  const options: Options = { method: old.method, seed: 1, fit: choice("fit"), access: choice("access") };
  for (const { key, label, whole } of NUMBERS) {
    const typed = String(form.get(key)).trim();
    if (typed === "") continue;
    options[key] = whole ? wholeNumber(typed, label, key === "seed" ? 0 : 1) : await positiveNumber(typed, label);
  }
  await ioEngine.call("checkOptions", options);
  return options;
}

export function SettingsDialog(): VNode {
  const { fault, attempt } = useAttempt();
  const settings = work.value?.settings ?? DEFAULT_SETTINGS;
  const [choices, setChoices] = useState({
    fit: String(settings.fit ?? ""),
    access: settings.access === "samples" ? "samples" : "",
  });

  function apply(event: TargetedEvent<HTMLFormElement>): void {
    event.preventDefault();
    const form = new FormData(event.currentTarget);
    void attempt(async () => {
      const options = await readForm(form, settings);
      await editSettings(() => options);
      closeDialog();
    });
  }

  return (
    <Dialog title="Settings">
      <form class="form" onSubmit={apply}>
        {NUMBERS.map(({ key, label, blank, hint }) => (
          <Field key={key} label={label} hint={hint}>
            {(ids) => (
              <input
                {...ids}
                class="field"
                name={key}
                placeholder={blank}
                autoComplete="off"
                defaultValue={String(settings[key] ?? "")}
              />
            )}
          </Field>
        ))}
        <Field label="Fit" hint="How the learner's play becomes weights.">
          {(ids) => (
            <select
              {...ids}
              class="field"
              name="fit"
              value={choices.fit}
              onChange={(event) => setChoices({ ...choices, fit: event.currentTarget.value })}
            >
              <option value="">Method's own</option>
              <option value="sa">Algorithm 2</option>
              <option value="scale">Scaling</option>
              <option value="none">None</option>
            </select>
          )}
        </Field>
        <Field label="Learner knows" hint="From draws alone it uses geometric resampling.">
          {(ids) => (
            <select
              {...ids}
              class="field"
              name="access"
              value={choices.access}
              onChange={(event) => setChoices({ ...choices, access: event.currentTarget.value })}
            >
              <option value="">Probabilities</option>
              <option value="samples">Draws alone</option>
            </select>
          )}
        </Field>
        {fault && <Problem>{fault}</Problem>}
        <button type="submit" class="button primary">
          Apply
        </button>
      </form>
    </Dialog>
  );
}
