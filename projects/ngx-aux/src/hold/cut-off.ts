import { Hand } from './hand';

/** A wheel has no release, so one that is cut off is ignored for this long, in ms. */
const WHEEL_PAUSE = 1000;

/** Ends a hand's gesture, and marks it as cut off until the user has let go of the control. */
export function cutOff(hand: Hand): void {
  if (hand.isCutOff) return;
  const { touching } = hand;
  hand.isCutOff = true;
  hand.lift();
  const pause = touching ? undefined : setTimeout(() => hand.touched?.(), WHEEL_PAUSE);
  hand.touched = () => {
    if (touching && hand.touching) return;
    clearTimeout(pause);
    hand.isCutOff = hand.touched = undefined;
    hand.changes.next(hand.active);
  };
}
