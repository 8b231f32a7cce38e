import type { VNode } from "preact";
import type { Rule } from "../../model/game";
import type { RulePlace } from "../../model/rules";
import type { Law } from "../../model/wire";
import type { MenuItem } from "../../ui/Menu";

export type Later<T> = T | Promise<T>;

/** From this chance of an empty deal on, dealing again changes the figures enough to notice. */
export const NOTABLE_EMPTY_CHANCE = 0.01;

export interface RuleProps {
  rule: Rule;
  place: RulePlace;
  player: string;
  actions: string[];
  /** The action of which the rule's word is ignored. */
  fallback?: number;
  /** Whether the player's hand comes from the other player's deck. */
  borrowsDeck: boolean;
  /** Ends a control's label, to tell this rule from the player's others: "", or such as " in Storm". */
  where: string;
  /** `change` is called when the edit's turn comes, with the rule as it is then. */
  edit(change: (rule: Rule) => Later<Partial<Rule>>, gesture?: object): Promise<void>;
}

/** All that the page knows of one kind of availability. */
export interface KindEditor {
  /** Its name in menus, in plain words. */
  label: string;
  /** The fields of a new rule, which keeps nothing back yet. */
  blank(actions: string[]): Partial<Rule>;
  /** The fields that say as much as this kind can of another rule's law, and what they leave out. */
  restate?(law: Law): [fields: Partial<Rule>, loss: string];
  /** Whether the rule, alone, already shows how often each action is available. */
  showsPresence?(rule: Rule, hasFallback: boolean): boolean;
  /** Whether a player can have only one such rule. */
  single?: boolean;
  /** Its own entries in the menu that adds to a player's availability. */
  additions?(props: RuleProps): MenuItem[];
  Editor(props: RuleProps): VNode | null;
}
