import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import { talk } from "../deck/playing";
import { fragmentOf, isLocal, publicAddress, published, shownAnswer, tooLargeToLink } from "../state/links";
import { useAttempt } from "../state/useAttempt";
import { work } from "../state/work";
import { Problem } from "../ui/Problem";
import { Segmented } from "../ui/Segmented";
import { Dialog } from "./Dialog";
import { PublicAddress } from "./PublicAddress";
import { MOST_QR_BYTES, QrCode } from "./QrCode";

const TARGETS = [
  ["game", "This game"],
  ["talk", "The whole talk"],
] as const;

/** The whole window for one code, so that the back row can scan it. The shorter its link, the larger its squares. */
export function QrDialog(): VNode {
  const [target, setTarget] = useState<"game" | "talk">("game");
  const [ofGame, setOfGame] = useState("");
  const [unset] = useState(isLocal() && !publicAddress.peek());
  const { fault, attempt } = useAttempt();
  useEffect(() => {
    void attempt(async () => {
      const current = work.peek();
      if (!current || tooLargeToLink(current)) throw new Error("this game is too large for a link");
      setOfGame(await fragmentOf(current, { editedFrom: current.editedFrom, focus: shownAnswer() }));
    });
  }, []);
  const fragment = target === "talk" ? talk.value?.fragment : ofGame;
  const link = fragment ? published(fragment) : "";
  const refusal = link.length > MOST_QR_BYTES ? "This link is too long for a QR code." : !link && fault;
  return (
    <Dialog title="Scan to try it">
      <div class="qr-screen">{refusal ? <Problem>{refusal}</Problem> : link && <QrCode text={link} />}</div>
      <div class="qr-words">
        {talk.value && <Segmented label="What the code opens" value={target} options={TARGETS} onChange={setTarget} />}
        {unset ? <PublicAddress /> : <p>{published("").replace(/^https?:\/\/|\/?#$/g, "")}</p>}
      </div>
    </Dialog>
  );
}
