/** One list of rules of availability, with the controls that change, add and remove them. */
import type { ComponentChildren, VNode } from "preact";
import type { Game, Kind, Rule } from "../model/game";
import { placesOf, type RulePlace, restricts, rulesAt, withRules } from "../model/rules";
import { ioEngine } from "../state/engines";
import { notify } from "../state/notices";
import { editGame } from "../state/work";
import { Button } from "../ui/Button";
import { Menu, type MenuItem } from "../ui/Menu";
import { Select } from "../ui/Select";
import { KIND_NAMES, KINDS } from "./kinds";
import type { Later, RuleProps } from "./kinds/kind";

/** A list with no rule is edited as one that says so. */
function listed(game: Game, place: RulePlace): Rule[] {
  const rules = rulesAt(game, place);
  return rules.length > 0 ? rules : [{ kind: "always" }];
}

function editRules(
  place: RulePlace,
  change: (rules: Rule[], actions: string[]) => Later<Rule[]>,
  gesture?: object,
): Promise<void> {
  return editGame(
    async (game) => withRules(game, place, await change(listed(game, place), game.players[place.side].actions)),
    gesture,
  );
}

/** Goes back to the figures last used with this kind, or else converts the rule's own, where the kind can. */
export async function switched(
  { earlier = [], ...rule }: Rule,
  kind: Kind,
  actions: string[],
  fallback?: number,
): Promise<Rule> {
  const tried = rule.kind === "always" ? earlier : [rule, ...earlier];
  const others = tried.filter((one) => one.kind !== kind);
  const same = tried.find((one) => one.kind === kind);
  if (same) return { ...same, earlier: others };
  const [{ blank, restate }, [source]] = [KINDS[kind], others];
  // A rule with a fault has no law. It is kept as it is, to switch back to.
  const law =
    restate && source && (await ioEngine.call("law", { actions, rule: source, fallback }).catch(() => undefined));
  const [fields, loss] = law ? restate(law) : [blank(actions), ""];
  if (loss) notify({ topic: "restate", tone: "info", text: loss });
  return { kind, ...fields, earlier: others };
}

/** The kinds that can join the rules in force at a place, leaving `replaced` out of account. */
function kindsFor(game: Game, place: RulePlace, replaced?: Rule): Kind[] {
  const together = place.situation === undefined ? placesOf(game, place.side) : [{ side: place.side }, place];
  const used = together.flatMap((other) => rulesAt(game, other)).filter((rule) => rule !== replaced);
  return KIND_NAMES.filter(
    (kind) => kind === replaced?.kind || !KINDS[kind].single || !used.some((rule) => rule.kind === kind),
  );
}

interface Props {
  game: Game;
  place: RulePlace;
  /** What stands before the first rule: the player's name. */
  children: ComponentChildren;
  /** Further entries of the menu that adds a rule. */
  more?: MenuItem[];
}

export function Rules({ game, place, children, more = [] }: Props): VNode {
  const { name: player, actions, fallback } = game.players[place.side];
  const rules = listed(game, place);
  const situation = game.situations?.[place.situation ?? -1];
  const within = situation ? ` in ${situation.name}` : "";
  const adding = kindsFor(game, place)
    .filter((kind) => kind !== "always")
    .map((kind, k) => ({
      text: `A rule: ${KINDS[kind].label.toLowerCase()}`,
      apart: k === 0,
      run: () => editRules(place, (now, all) => [...(restricts(now) ? now : []), { kind, ...KINDS[kind].blank(all) }]),
    }));

  const numbered = (index: number): string => `${within}, rule ${index + 1}`;
  const replace = (index: number, by: (now: Rule, all: string[]) => Later<Rule>, gesture?: object): Promise<void> =>
    editRules(place, async (now, all) => (now[index] ? now.with(index, await by(now[index], all)) : now), gesture);

  function propsOf(rule: Rule, index: number): RuleProps {
    const twin = rules.slice(0, index).some(({ kind }) => kind === rule.kind);
    // The other kinds' figures are dropped, so that switching to one converts the new figures.
    const edit: RuleProps["edit"] = (change, gesture) =>
      replace(index, async (now) => ({ ...now, ...(await change(now)), earlier: undefined }), gesture);
    return {
      rule,
      place,
      player,
      actions,
      fallback,
      edit,
      borrowsDeck: !!game.oneDeck && place.side === 1,
      where: twin ? numbered(index) : within,
    };
  }

  const ofRules = rules.flatMap((rule, index) =>
    (KINDS[rule.kind].additions?.(propsOf(rule, index)) ?? []).map((item) =>
      rules.length > 1 ? { ...item, text: `${item.text} (rule ${index + 1})` } : item,
    ),
  );

  function one(rule: Rule, index: number): VNode {
    const { Editor } = KINDS[rule.kind];
    const kinds = kindsFor(game, place, rule).filter(
      (kind) => kind !== "always" || rules.length === 1 || rule.kind === kind,
    );
    return (
      <div key={index} class="rule">
        <div class="rule-head">
          {index === 0 ? children : <span class="rule-and">and</span>}
          <Select
            label={`Availability for ${player}${index > 0 ? numbered(index) : within}`}
            value={rule.kind}
            options={kinds.map(
              (kind) => [kind, kind === "always" && situation ? "No further rule" : KINDS[kind].label] as const,
            )}
            onChange={(kind) => replace(index, (now, all) => switched(now, kind, all, fallback))}
          />
          {rules.length > 1 && (
            <Button
              icon="close"
              label={`Remove rule ${index + 1} of ${player}${within}`}
              look="quiet"
              small
              onClick={() => editRules(place, (now) => now.toSpliced(index, 1))}
            />
          )}
        </div>
        <Editor {...propsOf(rule, index)} />
      </div>
    );
  }

  return (
    <>
      {rules.map(one)}
      {(restricts(rules) || !situation) && (
        <div class="add-rule">
          <Menu
            icon="plus"
            label={`Add for ${player}${within}`}
            look="quiet"
            small
            items={[...ofRules, ...adding, ...more]}
          >
            Add
          </Menu>
        </div>
      )}
    </>
  );
}
