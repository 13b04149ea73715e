// Whether a write that got a good status has reached the device.
import { ɵsameValue as sameValue } from 'ngx-aux';
import { Observable, catchError, map, of } from 'rxjs';
import { covers, kindOf, withPart } from '../shared/whole-values';
import { Landing, TurnedAway } from './landing';

export interface SentWrite {
  readonly method: string;
  readonly url: string;
  readonly value: unknown;
  /** The address's value from before, if it has one. */
  readonly before: unknown;
  /** Whether the application reads the address. A GET may set off what is only ever posted to. */
  readonly isRead: boolean;
  /** Whether the device may act on a write after it has answered. */
  readonly mayActLater: boolean;
}

/**
 * Fails if the write has not arrived. Most replies leave no doubt. For the others it reads the
 * address, since a redirect may come before a write as well as after it.
 */
export function checkArrival(
  write: SentWrite,
  landing: Landing,
  read: () => Observable<Landing>,
): Observable<unknown> {
  const { isElsewhere, isPage, isAtLogin, asksForPassword, hasMoved } = landing;
  const isPost = write.method === 'POST';
  // A 301 or 302 turns a POST into a GET, whose reply is the value as it was.
  const mayBeGet = isPost && hasMoved && isUntouched(write, landing.value);
  const isInDoubt = mayBeGet || isAtLogin || asksForPassword || (isElsewhere && isPage);
  if (!isInDoubt) return of(undefined);
  const mayRead = !isPost || write.isRead || mayBeGet;
  const readings: Observable<Landing | undefined> = mayRead ? read() : of(undefined);
  return readings.pipe(
    catchError((error: unknown) => {
      if (error instanceof TurnedAway) throw error;
      return of(undefined);
    }),
    map((reading) => judge(write, landing, reading)),
  );
}

function judge(write: SentWrite, landing: Landing, reading: Landing | undefined): void {
  if (reading && holds(reading.value, write.value)) return;
  if (landing.isAtLogin) throw new TurnedAway(landing);
  if (reading?.place === landing.place && !landing.asksForPassword) {
    // Reads are led there too. What answers a write unlike a read has seen the write.
    if (!sameValue(reading.value, landing.value) && !reading.isPage) return;
    throw landing.isPage ? new TurnedAway(landing) : notShown(landing);
  }
  if (landing.asksForPassword && !(reading && hasChanged(write, reading))) {
    throw new TurnedAway(landing);
  }
  if (reading && !write.mayActLater && isUntouched(write, reading.value)) throw notShown(landing);
}

/** Whether `found` is a value of the written kind, and shows no trace of the write. */
function isUntouched({ value, before }: SentWrite, found: unknown): boolean {
  const isAlike = kindOf(found) === kindOf(value) && covers(found, value);
  return isAlike && !holds(found, value) && (before === undefined || sameValue(before, found));
}

function hasChanged({ before }: SentWrite, { value, isPage }: Landing): boolean {
  return before !== undefined && !isPage && !sameValue(before, value);
}

function holds(found: unknown, written: unknown): boolean {
  return kindOf(found) === kindOf(written) && sameValue(withPart(found, written), found);
}

function notShown({ place, reply }: Landing): Error {
  return new Error(
    `The write was redirected to ${place}, and the device does not have its value. Sign in again, or write to the device's own URL.`,
    { cause: reply },
  );
}
