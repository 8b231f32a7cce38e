import type { ComponentChildren, VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import { Card } from "../../charts/Card";
import { legendOf, lines, type Series } from "../../charts/lines";
import { Plot } from "../../charts/Plot";
import { withTags } from "../../charts/tags";
import type { Trial } from "../../model/wire";
import { reducedMotion } from "../../state/layout";
import { palette } from "../../state/metrics";
import { Button } from "../../ui/Button";
import { formatCompact, headed } from "../../ui/numbers";
import { scaleOf } from "../labels";
import { subjectOf } from "../subject";
import { dealAgain, type Tried } from "./trial";
import { figureOf } from "./words";

const UNFOLD_MS = 3000;

/** Goes from 0 to 1 whenever the seed changes, so that a match is watched and not only read. */
function useUnfolding(seed: number): number {
  const [share, setShare] = useState(0);
  useEffect(() => {
    const began = performance.now();
    let frame = requestAnimationFrame(function next() {
      const now = Math.min(1, (performance.now() - began) / UNFOLD_MS);
      setShare(now);
      if (now < 1 && !reducedMotion.peek()) frame = requestAnimationFrame(next);
    });
    return () => cancelAnimationFrame(frame);
  }, [seed]);
  return reducedMotion.value ? 1 : share;
}

/** A match against the best reply, beside the equilibrium's on the same deals. */
export function Punished({ footer, ...tried }: Tried & { footer?: ComponentChildren }): VNode {
  const { game, side, own, best, weights, seed } = tried;
  const share = useUnfolding(seed);
  const { sides, ink, muted } = palette.value;
  const curve = (label: string, colour: string, { lead }: Trial): Series => ({
    label,
    tag: label,
    colour,
    points: lead.slice(0, Math.ceil(share * lead.length)).map(({ round, total }) => ({ x: round, y: total })),
  });
  const name = weights === "usual" ? "Usual" : weights === "even" ? "Even" : "Yours";
  const series = [curve(name, sides[side], own), curve("Equilibrium", ink, best)];
  const edge = (sign: number): Series["points"] => best.lead.map(({ round, luck }) => ({ x: round, y: sign * luck }));
  const bands = [{ label: "Luck alone", colour: muted, points: edge(1), floor: edge(-1) }];
  const totals = [own, best].flatMap(({ lead }) => lead.map(({ total }) => total));
  const fair = figureOf(tried)(own.equilibrium) === figureOf(tried)(0);
  const drawing = lines(
    [...series, ...bands],
    { title: "Round", min: 0, max: own.lead.at(-1)?.round, whole: true },
    {
      title: headed(fair ? "Total winnings" : "Winnings above equilibrium", scaleOf(game)),
      around: [Math.min(...totals), Math.max(...totals)],
      format: formatCompact,
    },
  );
  const player = game.players[side].name;
  return (
    <Card
      class="punished"
      title="Against the best reply"
      tools={
        <Button icon="dice" small onClick={dealAgain}>
          Again
        </Button>
      }
      subject={subjectOf(game, player, `Seed ${seed}`)}
      about={`What ${player} has won in all${fair ? "" : ", less the equilibrium's payoff for each round,"} against an opponent who knows the weights and replies as well as possible. Both matches have the same deals, and luck alone keeps the equilibrium in the band about 95% of the time.`}
      table={() => [
        ["Round", name, "Equilibrium"],
        ...own.lead.map(({ round, total }, k) => [round, total, best.lead[k]?.total ?? null]),
      ]}
      legend={legendOf(bands)}
      footer={footer}
    >
      <Plot drawing={withTags(drawing, series)} label={`What ${player} wins against the best reply`} />
    </Card>
  );
}
