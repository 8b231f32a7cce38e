import type { ComponentChildren, VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { Card } from "../../charts/Card";
import type { LegendItem } from "../../charts/legend";
import { Plot } from "../../charts/Plot";
import type { Game, Side } from "../../model/game";
import { trialsOf } from "../../model/trials";
import type { Confidence, Pairing } from "../../model/wire";
import { ioEngine } from "../../state/engines";
import { palette } from "../../state/metrics";
import { complain } from "../../state/notices";
import { setSwitches, switches } from "../../state/selection";
import { Button } from "../../ui/Button";
import { shortName } from "../../ui/names";
import { countOf, formatNumber, formatPayoff } from "../../ui/numbers";
import { Problem } from "../../ui/Problem";
import { Progress } from "../../ui/Progress";
import { TextField } from "../../ui/TextField";
import { playerLabel, scaleOf } from "../labels";
import { isOfCosts } from "../outcome";
import { subjectOf } from "../subject";
import type { Advised } from "./advice";
import { confidence, errorOf, FEW_DRAWS, isAsked, isEstimated, MANY_DRAWS } from "./confidence";
import { confidenceTable, MOST_RANGES, rangeBars } from "./rangeBars";

const TITLE = "How sure is this?";
const ABOUT =
  "The game is solved again for many tables that could be the true one. A bar holds an action's share of play in 90% of them, and “played in” counts those that play it at all. The guarantee is what today's advice gets in each, against the best reply.";
const NAME_LETTERS = 48;

interface Found {
  game: Game;
  found: Confidence;
}

function Guarantee({ game, found, side }: Found & { side: Side }): VNode {
  const { low, median, high } = found.players[side].guarantee;
  const sign = isOfCosts(game) ? -1 : 1;
  const spread = found.players[1].guarantee.high - found.players[0].guarantee.low;
  const figure = (payoff: number): string => formatPayoff(sign * payoff, scaleOf(game), spread / 40);
  const [from, to] = sign > 0 ? [low, high] : [high, low];
  const first = playerLabel(game, 0);
  const [own, opponents] =
    sign > 0 ? ["guarantees", `holds ${first} to`] : ["holds the loss to", `makes ${first} lose at least`];
  return (
    <p>
      If the table is exact, the advice {side === 0 ? own : opponents} {figure(found.statedValue)}.{" "}
      {errorOf(game) > 0 ? "With that much error" : "Given how many games were played"}, that is more likely{" "}
      <b data-testid="guarantee" data-value={median}>
        {figure(median)}
      </b>
      , and nine times in ten from {figure(from)} to {figure(to)}.
      {game.situations && " This is over all the situations."}
    </p>
  );
}

function PlayMore({ game, found }: Found): VNode | null {
  const [best, second] = found.playMore;
  if (!best) return null;
  const name = (side: Side, action: number): string => shortName(game.players[side].actions, action, NAME_LETTERS);
  const soFar = ({ trials }: Pairing): string => (trials === undefined ? "" : ` (${countOf(trials, "game")} so far)`);
  return (
    <p data-testid="play-more">
      To be surer, {best.trials === undefined ? "look again at" : "play more of"} <b>{name(0, best.row)}</b> against{" "}
      <b>{name(1, best.column)}</b>
      {soFar(best)}.{" "}
      {second && second.share > best.share / 2 && (
        <span class="hint">
          Next is {name(0, second.row)} against {name(1, second.column)}.
        </span>
      )}
    </p>
  );
}

function ErrorField({ game }: { game: Game }): VNode {
  const percent = scaleOf(game)[2];
  async function enter(text: string): Promise<void> {
    const typed = text.trim() && (await ioEngine.call("number", { text: text.replace("±", ""), probability: false }));
    if (typed && typed.value < 0) throw new Error("it must be a size, without a minus sign");
    // Among percentages 5 means 5%, as it does in the grid.
    const bare = typed && percent && !text.includes("%") && typed.value >= 1;
    setSwitches({ payoffError: typed ? typed.value / (bare ? 100 : 1) : 0, sureAsked: true });
  }
  const error = errorOf(game);
  return (
    <p class="button-row">
      Each payoff may be off by up to
      <TextField
        class="field number-field"
        label="How far off each payoff may be"
        inputMode="decimal"
        text={error === 0 ? "" : percent ? `${formatNumber(100 * error, 6)}%` : formatNumber(error, 6)}
        onCommit={(text) => enter(text).catch((cause: unknown) => complain("edit", "That was not taken.", cause))}
      />
      {game.trials && <span class="hint">The counts are set aside while a payoff is outside 0 to 100%.</span>}
    </p>
  );
}

/** How far the draws have come, and the button that stops them, starts them again or changes their number. */
function Draws({ game }: { game: Game }): VNode {
  const [done, { manyDraws }] = [confidence.current.value?.confidence.draws ?? 0, switches.value];
  const wanted = manyDraws ? MANY_DRAWS : FEW_DRAWS;
  const solved = `${formatNumber(done)} of ${formatNumber(wanted)} tables solved`;
  const [words, label, act] = confidence.busy.value
    ? [solved, "Cancel", () => confidence.cancel()]
    : confidence.halted.value
      ? [`Stopped with ${solved}.`, "Start again", () => confidence.resume()]
      : [
          `From ${formatNumber(done)} tables ${trialsOf(game) ? "that fit the games played" : "within that error"}.`,
          `Try ${formatNumber(manyDraws ? FEW_DRAWS : MANY_DRAWS)} tables`,
          () => setSwitches({ manyDraws: !manyDraws }),
        ];
  return (
    <div class="button-row" data-testid="draws" data-value={done} data-busy={String(confidence.busy.value)}>
      {confidence.busy.value ? (
        <Progress label="Progress of the draws" share={done / wanted}>
          {words}
        </Progress>
      ) : (
        <span class="hint">{words}</span>
      )}
      <Button small onClick={act}>
        {label}
      </Button>
    </div>
  );
}

/** What stands in the card's chart until a table has been drawn and solved. */
function Waiting({ game }: { game: Game }): VNode | null {
  if (game.columnPayoffs) return <p class="hint">This is for zero-sum games, which have a value to guarantee.</p>;
  if (isEstimated(game) && !isAsked(game))
    return <Button onClick={() => setSwitches({ sureAsked: true })}>Solve {FEW_DRAWS} tables like this one</Button>;
  return null;
}

/** The card, whether or not it has been asked for. */
export function HowSureCard({ report, side, tools }: Advised & { tools?: ComponentChildren }): VNode {
  const { game } = report.job;
  const working = isEstimated(game) && isAsked(game);
  const latest = working ? confidence.latest.value : undefined;
  const shown = latest?.confidence.draws ? { game: latest.game, found: latest.confidence } : undefined;
  const { length } = game.players[side].actions;
  const legend: LegendItem[] = [
    { label: "Share of play in 90% of the tables", shape: "box", colour: palette.value.sides[side] },
    { label: "The advice", shape: "diamond" },
  ];
  return (
    <Card
      class="how-sure"
      title={TITLE}
      about={ABOUT}
      subject={subjectOf(latest?.game ?? game, game.players[side].name, countOf(shown?.found.draws ?? 0, "table"))}
      table={() => (shown ? confidenceTable(shown.found, side) : [["Action"]])}
      legend={shown ? legend : []}
      tools={tools}
      footer={
        <>
          {shown && length > MOST_RANGES && (
            <p class="hint">
              These are {MOST_RANGES} of {formatNumber(length)}. The card’s table, behind its corner button, has all.
            </p>
          )}
          {shown && <PlayMore {...shown} />}
        </>
      }
    >
      {!trialsOf(game) && !game.columnPayoffs && <ErrorField game={game} />}
      {shown && <Guarantee {...shown} side={side} />}
      {working &&
        (confidence.failure.value ? <Problem mild>{confidence.failure.value}</Problem> : <Draws game={game} />)}
      {shown ? (
        <Plot drawing={rangeBars(shown.game, shown.found, side)} label="Each action's range of play" />
      ) : (
        <Waiting game={game} />
      )}
    </Card>
  );
}

/** In Answer, a game without counts has only a button until the user asks. */
export function HowSure(advised: Advised): VNode | null {
  const { game } = advised.report.job;
  const [frame, pressed, open] = [useRef<HTMLDivElement>(null), useRef(false), isAsked(game)];
  // The button that was pressed has gone, so the focus moves to what stands in its place.
  useLayoutEffect(() => {
    if (pressed.current) frame.current?.querySelector<HTMLElement>(open ? "input" : "button")?.focus();
    pressed.current = false;
  }, [open]);
  if (game.columnPayoffs) return null;
  function toggle(): void {
    pressed.current = true;
    setSwitches({ sureAsked: !open, payoffError: 0 });
  }
  const button = (
    <Button small look={open ? "quiet" : "outline"} onClick={toggle}>
      {open ? "Hide" : TITLE}
    </Button>
  );
  const counted = !!trialsOf(game);
  return (
    <div class="how-sure" ref={frame}>
      {counted || open ? <HowSureCard {...advised} tools={!counted && button} /> : button}
    </div>
  );
}
