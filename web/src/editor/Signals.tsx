/** What each player sees of the situation. */
import type { VNode } from "preact";
import { MOST_FORECAST, withForecast } from "../model/forecast";
import { type Game, type Pair, SIDES, type Side, type Situation } from "../model/game";
import { seenBy, signalOf, whoSees, withSignals } from "../model/hidden";
import { withSide } from "../model/rules";
import { limits } from "../model/wire";
import { notify } from "../state/notices";
import { editGame } from "../state/work";
import { Select } from "../ui/Select";
import { TextField } from "../ui/TextField";
import { playerLabel } from "../views/labels";

const IN_WORDS = "in words";
const NAME_LETTERS = 16;

function editAll(change: (situations: Situation[]) => Situation[]): Promise<void> {
  return editGame((game) => ({ ...game, situations: game.situations && change(game.situations) }));
}

function addForecast(side: Side): Promise<void> {
  return editGame((game) => {
    const forecast = withForecast(game, side);
    const slider = forecast.parameters?.at(-1)?.name;
    const text = `Each situation is now listed with each forecast. The slider “${slider}”, above the payoffs, is how often the forecast is right.`;
    notify({ topic: "table", tone: "info", text });
    return forecast;
  });
}

interface Props {
  game: Game;
  /** Whether the signals are typed, even if they say what a plainer choice would. */
  inWords: boolean;
  setInWords(inWords: boolean): void;
}

/** One choice for all the situations: a player who missed only one of them would know it by seeing none of the others. */
export function WhoSees({ game, inWords, setInWords }: Props): VNode {
  const choices: [Pair<boolean>, string][] = [
    [[true, true], "Both"],
    [[true, false], `Only ${playerLabel(game, 0, NAME_LETTERS)}`],
    [[false, true], `Only ${playerLabel(game, 1, NAME_LETTERS)}`],
    [[false, false], "Neither"],
  ];
  const { situations = [] } = game;
  const canForecast = !!whoSees(situations) && situations.length > 1 && situations.length <= MOST_FORECAST;
  const forecasts = (canForecast ? SIDES : []).map(
    (side) => [`forecast ${side}`, `Only ${playerLabel(game, side, NAME_LETTERS)}, by a forecast`] as const,
  );
  function choose(chosen: string): void {
    const forecaster = SIDES.find((side) => forecasts[side]?.[0] === chosen);
    if (forecaster !== undefined) {
      void addForecast(forecaster);
      return;
    }
    const [seeing] = choices.find(([one]) => String(one) === chosen) ?? [];
    setInWords(!seeing);
    if (seeing) void editAll((now) => seenBy(now, seeing));
  }
  return (
    <div class="rule-sentence">
      Who sees it?
      <Select
        label="Who sees the situation"
        value={inWords ? IN_WORDS : String(whoSees(situations))}
        options={[
          ...choices.map(([seeing, text]) => [String(seeing), text] as const),
          ...forecasts,
          [IN_WORDS, "Each has a signal"],
        ]}
        onChange={choose}
      />
      {inWords && <p class="hint">Situations with the same signal look alike to that player.</p>}
    </div>
  );
}

export function SignalFields({ game, situation }: { game: Game; situation: Situation }): VNode {
  const signalsOf = (one: Situation): Pair<string> => [signalOf(one, 0), signalOf(one, 1)];
  const set = (side: Side, typed: string): Promise<void> =>
    editAll((now) =>
      withSignals(now, (one) =>
        one.name === situation.name ? withSide(signalsOf(one), side, typed.trim()) : signalsOf(one),
      ),
    );
  return (
    <div class="signals">
      {SIDES.map((side) => (
        <div key={side} class="rule-sentence">
          <b class={`side-${side}`}>{playerLabel(game, side, NAME_LETTERS)}</b> sees
          <TextField
            class="field name-field"
            label={`What ${game.players[side].name} sees in ${situation.name}`}
            text={signalOf(situation, side)}
            placeholder="nothing"
            maxLength={limits.nameLength}
            onCommit={(typed) => set(side, typed)}
          />
        </div>
      ))}
    </div>
  );
}
