import type { VNode } from "preact";
import type { Game } from "../../model/game";
import { isHidden } from "../../model/hidden";
import { phone } from "../../state/layout";
import type { Entry } from "../picture";
import { ActionTable } from "./ActionTable";
import { Advice, type Part, Summary } from "./AnswerView";
import { HowSureCard } from "./HowSure";
import { Knowledge } from "./hidden/Knowledge";
import { Now } from "./Now";
import { Opponent } from "./Opponent";
import { Today } from "./Today";
import { strikeAllOut } from "./textbook/Dominance";
import { DOMINANCE, ENVELOPE, OnePicture, RESPONSES, type TextbookPicture } from "./textbook/TextbookPictures";

function alone(title: string, Shown: Part, ofBoth?: (game: Game) => boolean): Entry {
  return { view: "answer", title, Component: (): VNode => <Advice only={Shown} ofBoth={ofBoth} /> };
}

function fromTextbook(title: string, picture: TextbookPicture, ofBoth = (_: Game): boolean => true): Entry {
  const Shown: Part = ({ report }) => <OnePicture of={picture} game={report.job.game} />;
  return { ...alone(title, Shown, ofBoth), fits: picture.fits };
}

export const ANSWER_PICTURES = {
  strategies: alone("Both strategies", Summary, () => !phone.value),
  knowledge: { ...alone("What knowing is worth", Knowledge), fits: isHidden },
  actions: alone("Table of actions", ActionTable),
  sure: {
    ...alone("How sure is this?", HowSureCard),
    overall: true,
    fits: (game: Game): boolean => !game.columnPayoffs,
  },
  today: alone("Today's draw", Today),
  now: alone("What we do now", Now),
  opponent: alone("Against a known opponent", Opponent),
  // Only in a 2×2 game does each player have an envelope.
  envelope: fromTextbook("The envelope", ENVELOPE, (game) => !RESPONSES.fits(game)),
  responses: fromTextbook("Best responses", RESPONSES),
  dominance: { ...fromTextbook("Best replies and dominance", DOMINANCE), demonstrate: strikeAllOut },
};
