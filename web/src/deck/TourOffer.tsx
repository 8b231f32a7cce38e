import { signal } from "@preact/signals";
import type { VNode } from "preact";
import { useEffect } from "preact/hooks";
import { recall, remember } from "../state/local";
import { Button } from "../ui/Button";
import { takeTour } from "./playing";

/** The first visit lasts this long, so that a reload does not end it. */
const VISIT_MS = 30 * 60_000;

const offered = signal(Date.now() < Number(recall("offerUntil") ?? Number.POSITIVE_INFINITY));

function withdrawOffer(): void {
  remember("offerUntil", "0");
  offered.value = false;
}

/** One line on the first visit. A phone has no room for the game's story, so there it always says what this is. */
export function TourOffer(): VNode {
  useEffect(() => {
    if (!recall("offerUntil")) remember("offerUntil", String(Date.now() + VISIT_MS));
  }, []);
  return (
    <div class="welcome">
      <p class="purpose">
        <b>How do you play when chance picks which moves you have?</b> Watch two players learn.
      </p>
      {offered.value && (
        <p class="tour-offer">
          <Button icon="play" small onClick={() => takeTour().then(withdrawOffer)}>
            New here? Take the 3-minute tour
          </Button>
          <Button icon="close" label="No tour, thanks" look="quiet" small onClick={withdrawOffer} />
        </p>
      )}
    </div>
  );
}
