import { Target } from '../hold/target';
import { Described } from './described';

/** Resolves when the target's units are known. */
export function whenDescribed(described: Described): Promise<void> {
  return new Promise((resolve, reject) => {
    const check = (): void => {
      if (described.isAwaited) return;
      if (described.isOverdue)
        reject(new Error('Its description has not come, so its units are not known.'));
      else resolve();
      stop();
    };
    const stop = described.watch(check);
    check();
  });
}

/** Resolves when the target's expected value can be trusted, or is known to be none. Follow it meanwhile. */
export function whenCurrent(target: Target): Promise<void> {
  const { ledger, isAddress } = target;
  const { settle } = target.terms;
  const isCurrent = (): boolean =>
    ledger.isPending ||
    (!target.isStale && (ledger.reported !== undefined || (isAddress && !target.isAwaited)));
  // A hand takes no move before the first report, so that is worth waiting for under an open write too.
  const isReadingDue = (): boolean =>
    !!target.isUncertain || (isAddress && target.isAwaited && ledger.reported === undefined);
  return new Promise((resolve, reject) => {
    const end = (error?: unknown): void => {
      stopClock();
      stopWatching();
      stopFollowing();
      if (error === undefined) resolve();
      else reject(error);
    };
    const check = (): void => {
      if (target.readError !== undefined) end(target.readError);
      else if (isCurrent() && !isReadingDue()) end();
    };
    const giveUp = (): void =>
      end(isCurrent() ? undefined : new Error(`It had no current value within ${settle} ms.`));
    const stopClock = target.afterWaiting?.(settle, giveUp) ?? after(settle, giveUp);
    const stopWatching = ledger.watch(check);
    // An object's reports change no state.
    const follower = { receive: (): void => end(), ended: end };
    const stopFollowing = (): unknown => ledger.unfollow(follower);
    if (!isAddress) ledger.follow(follower);
    check();
  });
}

function after(duration: number, expired: () => void): () => void {
  const timer = setTimeout(expired, duration);
  return () => clearTimeout(timer);
}
