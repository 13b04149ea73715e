import { findEcho, isEchoOf } from '../echoes';
import { End, Sent } from './end';

/** Older writes are taken to have had no echo. */
const MAX_AGE = 60_000;
const MAX_OPEN = 1000;

/** What a report of an end turns out to be. */
export interface Verdict {
  /** The write that it answers, or that it was made before. Without one, it is news. */
  readonly sent?: Sent;
  readonly isExact?: boolean;
  /** A later report is about to replace it. */
  readonly isOutdated?: boolean;
  /** It only says the last echo again. */
  readonly isRepeat?: boolean;
  /** It has the value of the report before it. */
  readonly isUnchanged?: boolean;
}

/** The writes that links have made to an end, and whose echoes one reader has yet to hear. */
export class OpenEchoes {
  private open: Sent[] = [];
  private previous?: { readonly value: unknown; readonly echoOf?: Sent };

  constructor(private readonly end: End) {}

  get isAwaiting(): boolean {
    return this.end.isRecent(this.open.at(-1));
  }

  add(sent: Sent): void {
    const { open } = this;
    open.push(sent);
    while (open.length > MAX_OPEN || sent.at - open[0].at > MAX_AGE) open.shift();
  }

  delete(sent: Sent): void {
    this.open = this.open.filter((other) => other !== sent);
  }

  hear(value: unknown): Verdict {
    const { end, previous } = this;
    const isUnchanged = previous !== undefined && isEchoOf(previous, value);
    const verdict = this.immediate(value) ?? this.late(value, isUnchanged);
    const echoOf = end.setting ? undefined : verdict.sent;
    if (!verdict.isRepeat) this.previous = { value, echoOf };
    return { ...verdict, isUnchanged };
  }

  /** What an end emits while it is being set is what it has made of that. */
  private immediate(value: unknown): Verdict | undefined {
    const { end, open } = this;
    const index = open.findIndex((sent) => sent === end.setting);
    if (index < 0) return undefined;
    const sent = open.splice(0, index + 1)[index];
    end.holdsValue = true;
    return { sent, isExact: isEchoOf(sent, value) };
  }

  private late(value: unknown, isUnchanged: boolean): Verdict {
    const { end, open, previous } = this;
    const match = findEcho(open, value);
    const due = open.findIndex(end.isRecent);
    if (match < 0 && due < 0) {
      const isRepeat = isUnchanged && end.holdsValue && end.isRecent(previous?.echoOf);
      return { sent: isRepeat ? previous?.echoOf : undefined, isRepeat };
    }
    // The state from before the writes: a first reading, a poll, or a device that repeats itself.
    const isEarlier = end.holdsValue && (previous ? isUnchanged && match !== due : match < 0);
    if (due >= 0 && isEarlier) return { sent: open.at(-1), isOutdated: true };

    // A report closes one write only: the match of a later one may be an earlier one, rounded.
    const closed = match < 0 || due < 0 ? Math.max(match, due) : Math.min(match, due);
    const sent = open[match < 0 ? due : match];
    open.splice(0, closed + 1);
    if (match >= 0 && previous) end.echoed(sent);
    // From what has never echoed, it may as well be the user's move.
    if (match < 0 && !end.isSlow) return end.holdsValue ? { sent } : {};
    return { sent, isExact: match >= 0, isOutdated: this.isAwaiting && end.mayEcho };
  }
}
