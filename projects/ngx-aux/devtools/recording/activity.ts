import { RoundTrip } from './round-trip';

/** How many messages are kept for each target, so that no meter pushes out a fader's. */
const KEPT = 20;

/** One value on its way from or to a device, or the refusal of a write. */
export interface Message {
  readonly kind: 'report' | 'write' | 'refusal';
  readonly value: unknown;
  /** As `Date.now()` has it. */
  readonly at: number;
  /** Orders the messages of one millisecond. */
  readonly serial: number;
}

/** Something that went wrong, and when. */
export interface Failure {
  readonly cause: unknown;
  /** Left out for one that still lasts. */
  readonly at?: number;
}

/** What has happened lately at one target. */
export class Activity {
  readonly roundTrip = new RoundTrip();
  /** The oldest comes first. */
  readonly messages: Message[] = [];
  readonly counts = { report: 0, write: 0, refusal: 0 };
  failure?: Failure;

  add(message: Message): void {
    this.counts[message.kind]++;
    if (this.messages.push(message) > KEPT) this.messages.shift();
  }
}

export function latestOf(...failures: (Failure | undefined)[]): Failure | undefined {
  const timeOf = (failure?: Failure): number => (failure ? (failure.at ?? Infinity) : 0);
  return failures.reduce((latest, next) => (timeOf(next) > timeOf(latest) ? next : latest));
}
