import { hasMethod } from '../../errors/checks';
import { DynamicValue, SourcedValue, WriteRecorder } from '../dynamic-value';
import { isEchoOf } from '../echoes';
import { sourceOf } from '../origins';
import { clamp } from '../rounding';

/** How long the echo of a write is waited for, in ms: at least, and from the slowest device. */
const [MIN_WAIT, MAX_WAIT] = [3000, 20_000];

const END = Symbol();

/** An end that a value has left, and what that end had then. */
export interface Stop {
  readonly end: End;
  readonly value: unknown;
}

/** A value that a link has set on an end. */
export interface Sent {
  readonly value: unknown;
  /** Where it has been before. */
  readonly trail: readonly Stop[];
  /** How often it has been sent back, because an end made something else of it. */
  readonly returns: number;
  readonly at: number;
}

/** A link, as the end that it reads sees it. */
export interface Reader {
  readonly target: End;
  expect(sent: Sent): void;
  /** No echo of this will come any more. */
  forget(sent: Sent): void;
}

/** A dynamic value has a `value`, and that of an address knows of its open writes too. */
interface Owner {
  readonly value?: unknown;
  readonly target?: { readonly ledger?: { readonly isPending: boolean } };
}

/** What all links know of one value that they read or set. It lives on that value. */
export class End {
  readonly readers = new Set<Reader>();
  /** The write whose `set` is running. */
  setting?: Sent;
  /** Whether it reports what is set on it some time later, as a device does. */
  isSlow: boolean;
  /** Whether it shows what it emits. One that only tells of attempts needs even their echoes. */
  holdsValue: boolean;
  /** How long its echoes are waited for, in ms. */
  wait = MIN_WAIT;

  private last?: Sent;
  /** The last write to a `DynamicValue.from` that no link made. */
  private asked?: { readonly value: unknown; readonly at: number };

  /** @param isControl It emits what is set on it at once, or never. */
  private constructor(
    private readonly owner: Owner,
    readonly isControl = false,
  ) {
    this.isSlow = this.holdsValue = 'stale$' in owner;
    if (owner instanceof SourcedValue) owner.recorders.add(this.record);
  }

  /** What is piped from a value has the same end. */
  static of(value: object): End {
    const source = hasMethod(value, 'set') ? undefined : sourceOf(value);
    if (source) return End.of(source);
    const end = (value as { [END]?: End })[END] ?? new End(value);
    End.share(end, value);
    return end;
  }

  static ofControl(): End {
    return new End({}, true);
  }

  /** Makes `value` another face of the end. A frozen one stays unknown to other links. */
  static share(end: End, value: object): void {
    Reflect.defineProperty(value, END, { value: end });
  }

  /** Whether it may take time over a write: it is no control, and no plain `DynamicValue`. */
  get mayBeDevice(): boolean {
    return !this.isControl && this.owner.constructor !== DynamicValue;
  }

  /** A link's last write, if its echo may still be on its way. */
  get recent(): Sent | undefined {
    return this.isRecent(this.last) ? this.last : undefined;
  }

  /** Whether a write to it is on its way, which a value that is sent back would overwrite. */
  get isBusy(): boolean {
    const { asked } = this;
    return (
      this.isPending ?? (!!asked && this.isRecent(asked) && !isEchoOf(asked, this.owner.value))
    );
  }

  /** False if it is known to have dealt with all writes. */
  get mayEcho(): boolean {
    return this.isPending ?? true;
  }

  readonly isRecent = (write?: { readonly at: number }): boolean =>
    write !== undefined && performance.now() - write.at < this.wait;

  /** Whether a link sets its values on `other`. */
  feeds(other: End): boolean {
    return [...this.readers].some(({ target }) => target === other);
  }

  /** Whether links lead from here to `other`, by however many ends. */
  reaches(other: End): boolean {
    const reached = new Set<End>([this]);
    for (const { readers } of reached) for (const { target } of readers) reached.add(target);
    return reached.has(other);
  }

  /** The very value that was sent has come back, some time later. */
  echoed({ at }: Sent): void {
    this.isSlow = this.holdsValue = true;
    this.wait = clamp(2 * (performance.now() - at), MIN_WAIT, MAX_WAIT);
  }

  /** Tells the readers of a write, and then has `set` make it. */
  write(sent: Sent, set: () => unknown): void {
    const { setting } = this;
    const forget = (): void => this.readers.forEach((reader) => reader.forget(sent));
    const refuse = (error: unknown): never => {
      forget();
      throw error;
    };
    this.setting = sent;
    for (const reader of this.readers) reader.expect(sent);
    try {
      const answer = set();
      // Thrown again, since there is no caller to hear of it.
      if (hasMethod(answer, 'then')) void Promise.resolve(answer).catch(refuse);
      if (this.isControl) forget();
      const isDone = this.isControl || isEchoOf(sent, this.owner.value);
      this.last = isDone ? undefined : sent;
    } catch (error) {
      refuse(error);
    } finally {
      this.setting = setting;
    }
  }

  private get isPending(): boolean | undefined {
    return this.owner.target?.ledger?.isPending;
  }

  private readonly record: WriteRecorder = (value, send) => {
    if (!this.setting) this.asked = { value, at: performance.now() };
    return send(value);
  };
}
