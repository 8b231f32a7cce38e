import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { Game, Side } from "../model/game";
import { isHidden, seenSituations } from "../model/hidden";
import { runOnShow } from "../state/precomputed";
import { shownSituation } from "../state/selection";
import { run } from "../state/solving";
import { ActionList } from "../ui/ActionList";
import { Button } from "../ui/Button";
import { shortName } from "../ui/names";
import { formatPercent } from "../ui/numbers";
import { KINDS } from "./kinds";

const MOST_IN_A_SENTENCE = 4;

/** How often each action ends up available, where the rules do not say it at a glance. */
export function Presence({ game, side }: { game: Game; side: Side }): VNode | null {
  const [open, setOpen] = useState(false);
  const { name, actions, rules: own, fallback } = game.players[side];
  const situation = seenSituations(game)?.[shownSituation.value];
  const all = [
    ...own,
    ...(isHidden(game) ? (game.situations ?? []) : situation ? [situation] : []).flatMap(({ rules }) => rules[side]),
  ];
  const [first, ...others] = all.filter(({ kind }) => kind !== "always");
  if (
    !first ||
    (others.length === 0 && !isHidden(game) && KINDS[first.kind].showsPresence?.(first, fallback !== undefined))
  )
    return null;
  const presence = run.failure.value ? undefined : runOnShow.value?.sides[side].presence;
  if (presence?.length !== actions.length) return null;

  const lead = situation ? `Available in ${situation.name}` : "Available";
  const shares = presence.map(formatPercent);
  const dealt = [...actions.keys()].filter((action) => action !== fallback || actions.length === 1);
  const figures = dealt.map((action) => presence[action] ?? 0);
  const [least, most] = [formatPercent(Math.min(...figures)), formatPercent(Math.max(...figures))];
  const rare = dealt.filter((action) => shares[action] !== "100%");
  const about = `How often each action is dealt.${fallback === undefined ? " A deal that leaves nothing is made again." : ""}`;
  if (least === most || rare.length <= MOST_IN_A_SENTENCE) {
    const each = rare.map((action) => `${shortName(actions, action, 24)} ${shares[action]}`);
    const rest = rare.length < dealt.length ? ["the rest always"] : [];
    return (
      <p class="hint presence" title={about} data-testid={`presence-${side}`}>
        {lead}: {least === most ? `each ${least}` : [...each, ...rest].join(", ")}
      </p>
    );
  }
  return (
    <div class="presence" title={about} data-testid={`presence-${side}`}>
      <Button icon="right" look="quiet" small expanded={open} onClick={() => setOpen(!open)}>
        {lead}: {least} to {most}
      </Button>
      {open && (
        <ActionList actions={actions} noun={`shares of ${name}`}>
          {(action) => (
            <>
              <span class="bar" style={{ "--share": presence[action] }} />
              <span class="bar-figure">{shares[action]}</span>
            </>
          )}
        </ActionList>
      )}
    </div>
  );
}
