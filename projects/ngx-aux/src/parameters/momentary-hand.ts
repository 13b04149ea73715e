import { Ledger } from '../hold/ledger';
import { AuxHand } from './parameter-types';

/** A hand whose press is always followed by `rest`. Otherwise a lock could leave a talkback open. */
export function momentaryHand(
  hand: AuxHand,
  rest: unknown,
  ledger: Ledger,
  report: (error: unknown) => void,
): AuxHand {
  let isDown = false;
  const lift = (): void => {
    if (!isDown) return;
    isDown = false;
    try {
      hand.move(rest);
    } catch (error) {
      report(error);
    }
  };
  const stopWatching = ledger.watch(() => ledger.guard?.isLocked && ledger.guard.letGo(lift));
  return {
    author: hand.author,
    move(value) {
      const isTaken = hand.move(value);
      isDown ||= isTaken;
      return isTaken;
    },
    release() {
      stopWatching();
      lift();
      hand.release();
    },
  };
}
