import { countConfirmed, describeValue } from 'ngx-aux/backends';
import { Destination, Parcel } from './parcel';
import { Fate } from './stragglers';

/** The least time to wait for an answer, in ms. */
const MIN_WAIT = 300;

/** Few, and soon: a move that is replayed late can be dangerous. */
const MAX_RESENDS = 4;

/** How long the answer to the last resend may still be overruled, in ms. */
const LAST_WORD = 1500;

export interface DeliveryEvents {
  confirmed(value: unknown, fate: Fate, lastSentAt: number): void;
  /** The address does not answer. If there is another try, `resend` makes it. */
  silent(resend?: () => void): void;
  /** No write is under way any more. */
  ended(): void;
}

interface Sent extends Parcel {
  readonly at: number;
  resentAt?: number;
  fate?: Fate;
  isDelivered?: boolean;
}

/**
 * Finds out whether the writes to one address have got there, over a network that loses packets
 * and has no receipts. Only the last is ever sent again.
 */
export class Delivery {
  /** Whether the last write has succeeded. */
  isConfirmed = false;

  private sent: Sent[] = [];
  /** Changes since the first of these writes that none of them explains. */
  private surprises = 0;
  private resends = 0;
  /** How often the device has said, after a resend, that nothing has changed. */
  private denials = 0;
  private isVerifying = false;
  /** Whether different values have been under way together, and so may have changed places. */
  private hasOverlap = false;
  /** When the device was asked whether the last write still stands. */
  private checkedAt?: number;
  private timer?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly to: Destination,
    public reported: unknown,
    private readonly events: DeliveryEvents,
  ) {}

  get isIdle(): boolean {
    return this.sent.length === 0;
  }

  isChange(value: unknown): boolean {
    return this.reported !== undefined && this.to.took(this.reported, value) !== true;
  }

  /** Whether a report is that of a write under way. */
  explains(report: unknown): boolean {
    return this.sent.some(({ value }) => this.to.took(value, report));
  }

  add(parcel: Parcel): void {
    const sent = { ...parcel, at: performance.now() };
    this.hasOverlap ||= this.sent.some(({ value }) => !this.to.took(value, sent.value));
    this.sent.push(sent);
    this.checkedAt = undefined;
    this.resends = this.denials = 0;
    this.isVerifying = this.isConfirmed = false;
    if (!this.send(sent)) return;
    parcel.write.lifetime.add(() => this.forget(sent));
    // Those that it replaces are over if they change nothing, and must not time out in a long drag.
    const isRepeat = ({ value }: Sent): boolean => this.to.took(value, this.reported) === true;
    const isOver = (other: Sent): boolean =>
      sent.at - other.at > this.to.timeout / 2 || isRepeat(other);
    const count = this.sent.findIndex((other) => other === sent || !isOver(other));
    for (const same of this.sent.slice(0, count).filter(isRepeat)) same.fate ??= 'repeated';
    this.confirm(count);
  }

  /** @param isStraggler It may come of an earlier write or answer that has arrived late. */
  hear(value: unknown, isStraggler: boolean): void {
    const { sent, to } = this;
    const isChange = this.isChange(value);
    const isFirst = this.reported === undefined;
    const written = sent.map((parcel) => parcel.value);
    const count = countConfirmed(written, value, this.reported, to.took);
    this.reported = value;
    if (count > 0) {
      const first = written.findIndex((it) => to.took(it, value));
      if (isChange || isFirst) sent[first].fate ??= 'seen';
      for (const same of sent.slice(first, count)) same.fate ??= 'repeated';
      if (this.checkedAt !== undefined) {
        return void (to.roundTrip.isOver(this.checkedAt) && this.confirm(count));
      }
      to.roundTrip.answered(sent[count - 1].at, this.resends > 0 && count === sent.length);
      const needsCheck = count === sent.length && this.hasOverlap && to.isRepeatable;
      return needsCheck && to.isCheapToRead ? this.check() : this.confirm(count);
    }
    // An answer that fits only a later write may have overtaken the earlier ones.
    if (this.explains(value)) sent[0].fate = 'astray';
    if (isChange && isStraggler) this.surprises = 0;
    else if (isChange) this.surprised();
    else if (this.isVerifying) this.denied();
    this.makeRoom();
  }

  /** A device answers in order, so it means the oldest write that has had no effect. Tells whether there is one. */
  refuse(error: Error): boolean {
    const { sent, surprises } = this;
    // With the last one gone, an earlier one would be shown, and sent again in its place.
    const refused = surprises < sent.length - 1 ? [sent[surprises]] : sent;
    for (const write of refused) this.reject(write, error);
    return refused.length > 0;
  }

  /** The answers have come in order, but so they do if they have changed places as the writes did. */
  private check(): void {
    this.confirm(this.sent.length - 1);
    this.makeRoom();
    this.checkedAt = performance.now();
    this.resends = this.denials = 0;
    this.isVerifying = false;
    this.wait(this.to.roundTrip.lossTimeout, () => this.endCheck());
    this.to.read();
  }

  private endCheck(): void {
    if (!this.explains(this.reported)) return this.timedOut();
    // The check was lost, so the earlier writes stay suspect.
    this.sent[0].fate = 'astray';
    this.confirm(this.sent.length);
  }

  /** The device has its own idea of a write, or another client has written. */
  private surprised(): void {
    const { sent, to, reported } = this;
    const isAfterAll = sent.length > 0 && to.roundTrip.isOver(sent[sent.length - 1].at);
    const isForeign =
      isAfterAll && sent.every(({ value }) => to.tookAfterAll(value, reported) === false);
    if (this.denials > 0 || isForeign) return this.confirm(sent.length);
    const cause = this.sent[this.surprises];
    // A change from before the write got there says nothing about it.
    if (!cause || !this.to.roundTrip.isOver(cause.at)) return;
    cause.fate ??= 'seen';
    this.surprises++;
    this.to.roundTrip.answered(cause.at, true);
    this.wait(this.to.roundTrip.lossTimeout);
  }

  private denied(): void {
    const last = this.sent.at(-1);
    this.isVerifying = false;
    this.denials++;
    if (!last) return;
    const took = this.to.tookAfterAll(last.value, this.reported);
    if (took === undefined) {
      if (this.denials > 1) this.confirm(this.sent.length);
    } else if (this.resends === MAX_RESENDS) {
      // A device that has stalled first answers what it was asked before the write.
      this.wait(LAST_WORD, () => (took ? this.confirm(this.sent.length) : this.fail(last)));
    }
  }

  private fail({ value }: Sent): void {
    const error = new Error(
      `The device keeps ${describeValue(this.reported)}. ${this.to.explain(value)}`,
    );
    for (const sent of this.sent) this.reject(sent, error);
  }

  private reject(sent: Sent, error: Error): void {
    sent.reject(error);
    this.forget(sent);
  }

  private confirm(count: number): void {
    const confirmed = this.sent.splice(0, count);
    const last = this.sent.at(-1);
    for (const { value, fate = 'astray', at, resentAt } of confirmed) {
      this.events.confirmed(value, resentAt ? 'astray' : fate, resentAt ?? at);
    }
    this.surprises = Math.min(this.surprises, Math.max(this.sent.length - 1, 0));
    this.isConfirmed = !last;
    if (last)
      this.wait(Math.max(last.at + this.to.roundTrip.lossTimeout - performance.now(), MIN_WAIT));
    else this.end();
    for (const { resolve } of confirmed) resolve(this.reported);
  }

  private wait(delay: number, then = (): void => this.timedOut()): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(then, delay);
  }

  private timedOut(): void {
    // Sent again, it might undo another client's change.
    if (this.surprises >= this.sent.length) return this.confirm(this.sent.length);
    if (this.resends === MAX_RESENDS) this.events.silent();
    else if (this.reported === undefined) this.events.silent(() => this.resend());
    else this.resend();
  }

  private resend(): void {
    const last = this.sent.at(-1);
    if (!last) return;
    this.resends++;
    this.isVerifying = true;
    // Not a whole round trip, or on a slow link the control would fall back after a second loss.
    this.wait(MIN_WAIT * (1 + this.resends / 2));
    if (!this.to.isRepeatable) return this.to.read();
    last.resentAt = performance.now();
    if (this.send(last)) this.to.read(true);
  }

  /** A profile may refuse a value only now. */
  private send(sent: Sent): boolean {
    try {
      sent.send();
      return true;
    } catch (error) {
      this.reject(sent, error as Error);
      return false;
    }
  }

  /** Whatever the device says shows that the link has room for one more. */
  private makeRoom(): void {
    const oldest = this.sent.find(({ isDelivered }) => !isDelivered);
    if (!oldest) return;
    oldest.isDelivered = true;
    oldest.write.delivered();
  }

  private forget(write: Sent): void {
    if (!this.sent.includes(write)) return;
    this.sent = this.sent.filter((other) => other !== write);
    if (this.sent.length === 0) this.end();
  }

  private end(): void {
    clearTimeout(this.timer);
    this.surprises = this.denials = 0;
    this.isVerifying = this.hasOverlap = false;
    this.checkedAt = undefined;
    this.events.ended();
  }
}
