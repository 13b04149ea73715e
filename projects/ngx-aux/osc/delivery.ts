import { RoundTrip, SocketWrite, countConfirmed, describeValue } from 'ngx-aux/backends';

/** The least time to wait for an answer, in ms. */
const MIN_WAIT = 300;

/** Few, and soon: a move that is replayed late can be dangerous. */
const MAX_RESENDS = 4;

/** How long the answer to the last resend may still be overruled, in ms. */
const LAST_WORD = 1500;

/** What a delivery needs of its address. */
export interface Destination {
  readonly roundTrip: RoundTrip;
  readonly timeout: number;
  /** Sends the last write again if that is harmless, and has the device report the address. */
  verify(send: () => void): void;
  took(written: unknown, reported: unknown): boolean | undefined;
  ended(): void;
}

/** A write to confirm. */
export interface Parcel {
  readonly value: unknown;
  readonly write: SocketWrite;
  send(): void;
  resolve(reported?: unknown): void;
  reject(error: Error): void;
}

interface Sent extends Parcel {
  readonly at: number;
  isDelivered?: boolean;
}

/**
 * Finds out whether the writes to one address have got there, over a network that loses packets
 * and has no receipts. Only the last is ever sent again.
 */
export class Delivery {
  private sent: Sent[] = [];
  /** Changes since the first of these writes that none of them explains. */
  private surprises = 0;
  private resends = 0;
  /** How often the device has said, after a resend, that nothing has changed. */
  private denials = 0;
  private isVerifying = false;
  private timer?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly to: Destination,
    private reported: unknown,
  ) {}

  add(parcel: Parcel): void {
    const sent = { ...parcel, at: performance.now() };
    this.sent.push(sent);
    this.resends = this.denials = 0;
    this.isVerifying = false;
    parcel.send();
    parcel.write.lifetime.add(() => this.forget(sent));
    // Those that it replaces are over if they change nothing, and must not time out in a long drag.
    const isOver = ({ at, value }: Sent): boolean =>
      sent.at - at > this.to.timeout / 2 || this.to.took(value, this.reported) === true;
    this.confirm(this.sent.findIndex((other) => other === sent || !isOver(other)));
  }

  hear(value: unknown): void {
    const isChange = this.reported !== undefined && this.to.took(this.reported, value) !== true;
    const written = this.sent.map((sent) => sent.value);
    const count = countConfirmed(written, value, this.reported, this.to.took);
    this.reported = value;
    if (count > 0) {
      this.to.roundTrip.answered(
        this.sent[count - 1].at,
        this.resends > 0 && count === this.sent.length,
      );
      return this.confirm(count);
    }
    if (isChange) this.surprised();
    else if (this.isVerifying) this.denied();
    this.makeRoom();
  }

  /** The device has its own idea of a write, or another client has written. */
  private surprised(): void {
    if (this.denials > 0) return this.confirm(this.sent.length);
    const cause = this.sent[this.surprises];
    // A change from before the write got there says nothing about it.
    if (!cause || !this.to.roundTrip.isOver(cause.at)) return;
    this.surprises++;
    this.to.roundTrip.answered(cause.at, true);
    this.wait(this.to.roundTrip.lossTimeout);
  }

  private denied(): void {
    const last = this.sent.at(-1);
    this.isVerifying = false;
    this.denials++;
    if (!last) return;
    const took = this.to.took(last.value, this.reported);
    if (took === undefined) {
      if (this.denials > 1) this.confirm(this.sent.length);
    } else if (this.resends === MAX_RESENDS) {
      // A device that has stalled first answers what it was asked before the write.
      this.wait(LAST_WORD, () => (took ? this.confirm(this.sent.length) : this.fail()));
    }
  }

  private fail(): void {
    const error = new Error(
      `The device keeps ${describeValue(this.reported)}. It has refused the write, or never got it.`,
    );
    for (const { reject } of this.sent) reject(error);
  }

  private confirm(count: number): void {
    for (const { resolve } of this.sent.splice(0, count)) resolve(this.reported);
    this.surprises = Math.min(this.surprises, Math.max(this.sent.length - 1, 0));
    const last = this.sent.at(-1);
    if (!last) return this.end();
    this.wait(Math.max(last.at + this.to.roundTrip.lossTimeout - performance.now(), MIN_WAIT));
  }

  private wait(delay: number, then = (): void => this.resend()): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(then, delay);
  }

  private resend(): void {
    // Sent again, it might undo another client's change.
    if (this.surprises >= this.sent.length) return this.confirm(this.sent.length);
    if (this.resends === MAX_RESENDS) return;
    this.resends++;
    this.isVerifying = true;
    // Not a whole round trip, or on a slow link the control would fall back after a second loss.
    this.wait(MIN_WAIT * (1 + this.resends / 2));
    this.to.verify(this.sent[this.sent.length - 1].send);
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
    this.to.ended();
  }
}
