import { isEcho } from '../values/is-echo';
import { Write } from './write';

/** A report that comes later than this after a write is taken for someone else's, in ms. */
const MEMORY = 30_000;

/** How many of the values before a write are remembered. */
const MAX_PAST = 1000;

/** What the advice is drawn from. */
export interface Circumstances {
  /** Names the target in a message. */
  readonly label: string;
  readonly isObserved: boolean;
  readonly isStale: boolean;
  /** A polled backend may report a write by itself, which says nothing about its device. */
  readonly isPolled?: boolean;
}

interface Watched {
  readonly write: Write;
  readonly at: number;
  isHeard?: boolean;
  hasFallenBack?: boolean;
}

/** In development, says once if a target's device does not behave as `confirm` has it. */
export class ConfirmAdvice {
  private watched?: Watched;
  /** What a control could fall back to: the value before the latest writes, and theirs. */
  private past: unknown[] = [];
  private hasEchoed = false;
  private hasWarned = false;
  private silence?: ReturnType<typeof setTimeout>;

  constructor(private readonly target: Circumstances) {}

  wrote(write: Write, reported: unknown): void {
    const { watched: before } = this;
    const { confirm, settle } = write.terms;
    const at = performance.now();
    if (!before || at - before.at > settle) this.past = [reported];
    else if (this.past.push(before.write.value) > MAX_PAST) this.past.splice(1, 1);
    this.stop();
    if (this.hasWarned) return;
    const watched = (this.watched = { write, at });
    // A device need not report a value that it already has.
    if (this.hasEchoed || confirm === 'none' || write.isEchoedBy(reported)) return;
    this.silence = setTimeout(() => this.checkSilence(watched), settle);
  }

  /** No write is open, and the followers are given this value. */
  shown(value: unknown, followers: readonly { readonly expected?: boolean }[]): void {
    const { watched } = this;
    if (!watched || watched.write.isEchoedBy(value)) return;
    if (!followers.some(({ expected }) => expected)) return;
    const isSoon = performance.now() - watched.at <= 2 * watched.write.terms.settle;
    watched.hasFallenBack ||= isSoon && this.past.some((old) => isEcho(value, old));
  }

  heard(value: unknown, isFirstReading: boolean): void {
    const { watched } = this;
    if (!watched) return;
    if (!isFirstReading) watched.isHeard = true;
    const isLate = watched.hasFallenBack;
    if (!watched.write.isEchoedBy(value)) {
      if (isFirstReading && this.past[0] === undefined) this.past[0] = value;
      // Someone else is at work, and may well come to the same value.
      if (isLate && !this.past.some((old) => isEcho(value, old))) this.stop();
      return;
    }
    this.hasEchoed = true;
    if (isLate && !isFirstReading) this.checkLateness(watched);
    if (isLate || !this.target.isPolled) this.stop();
  }

  /** The write has waited its turn, which says nothing of its device. */
  skipSilence(): void {
    clearTimeout(this.silence);
  }

  stop(): void {
    clearTimeout(this.silence);
    this.watched = undefined;
  }

  private checkSilence({ write, isHeard }: Watched): void {
    const { isObserved, isStale } = this.target;
    const isRefused = write.state === 'refused' && !Object(write.error).isDelivered;
    if (isHeard || isRefused || this.hasEchoed || !isObserved || isStale) return;
    const question =
      this.past[0] === undefined ? ' It has no value either: is the name right?' : '';
    this.warn(
      `The device has not reported a write within ${write.terms.settle} ms.${question} If it never tells the writer, set confirm: 'none'. If it is only slow, raise "settle".`,
    );
  }

  private checkLateness({ write, at }: Watched): void {
    const { confirm, settle } = write.terms;
    const delay = Math.round(performance.now() - at);
    if (write.state === 'refused' || delay > (confirm === 'none' ? settle : settle + MEMORY))
      return;
    const settings = [
      ...(confirm === 'report' ? [] : [`set confirm: 'report'`]),
      ...(delay < settle ? [] : [`raise "settle" above ${delay}`]),
    ];
    this.warn(
      `A control fell back, and the device then reported the written value, ${delay} ms after the write. To wait for it, ${settings.join(' and ')}.`,
    );
  }

  private warn(advice: string): void {
    this.hasWarned = true;
    this.stop();
    console.warn(`ngx-aux: ${this.target.label}: ${advice}`);
  }
}
