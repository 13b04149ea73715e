import { Pacer } from 'ngx-aux/backends';
import { Subscription, noop, timer } from 'rxjs';
import { Delivery } from './delivery';
import { Destination, Parcel } from './parcel';
import { Stragglers } from './stragglers';
import { Turn } from './turn';

/** An address that has never answered tries again behind all others. */
const RANKS = { silent: 0, fresh: 1 };

interface Owner {
  report(value: unknown): void;
  ended(): void;
}

/** The writes to one address: when they have their turn, and that the last of them stays on the device. */
export class AddressWrites {
  private readonly delivery: Delivery;
  private readonly stragglers: Stragglers;
  private readonly turn: Turn;
  private unsent: Parcel[] = [];
  private last?: Parcel;
  /** Whether a write has been confirmed in this turn. */
  private isServed = false;
  private resend?: () => void;
  /** Lasts while the last write is being put back over a straggler. */
  private repair?: Subscription;
  /** Whether the device's last word has been kept from the page. */
  private isWithheld = false;

  constructor(
    private readonly to: Destination,
    pacer: Pacer,
    reported: unknown,
    private readonly owner: Owner,
  ) {
    this.turn = new Turn(pacer, () => this.send());
    this.stragglers = new Stragglers(to, () => this.rest());
    this.delivery = new Delivery(to, reported, {
      unseen: (parcel, sentAt) => this.stragglers.add(parcel, sentAt),
      confirmed: () => (this.isServed = true),
      silent: (resend) => {
        this.turn.giveUp();
        this.resend = resend;
        if (resend) this.turn.take(RANKS.silent);
      },
      ended: () => this.rest(),
    });
  }

  get isUnderWay(): boolean {
    return !this.delivery.isIdle;
  }

  add(parcel: Parcel): void {
    const { turn } = this;
    const { lifetime } = parcel.write;
    this.last = parcel;
    this.stragglers.rest();
    // An address that is written without pause, as in a fade, must not keep its place for good.
    const isInTurn = turn.hasPlace && this.unsent.length === 0 && !(this.isServed && turn.isEnvied);
    if (!isInTurn) this.unsent.push(parcel);
    lifetime.add(() => this.withdraw(parcel));
    lifetime.add(turn.requesters.add(parcel.write));
    if (isInTurn) this.delivery.add(parcel);
    else if (this.unsent.length > 0) turn.take(RANKS.fresh);
  }

  hear(value: unknown): void {
    const { delivery, stragglers, last } = this;
    const isChange = delivery.isChange(value);
    const isStraggler = !delivery.explains(value) && stragglers.explain(value);
    const isSettled = delivery.isIdle && this.unsent.length === 0;
    const isOverwritten = isSettled && isChange && isStraggler && !this.to.took(last?.value, value);
    // The control would jump there and back.
    this.isWithheld = isOverwritten || (isStraggler && this.repair?.closed === false);
    if (!this.isWithheld) this.owner.report(value);
    // Somebody else has the last word now.
    if (isChange && !isStraggler && !delivery.explains(value) && isSettled) stragglers.clear();
    delivery.hear(value, isStraggler);
    if (isOverwritten && last) this.putBack(last);
    else if (isSettled && stragglers.isEmpty) this.rest();
  }

  refuse(error: Error): boolean {
    // What the device did not take must not be put back.
    this.stragglers.clear();
    return this.delivery.refuse(error);
  }

  forget(): void {
    this.last = undefined;
    this.isWithheld = false;
    this.repair?.unsubscribe();
    this.stragglers.clear();
    this.rest();
  }

  private send(): void {
    const { resend } = this;
    this.resend = undefined;
    this.isServed = false;
    if (this.unsent.length === 0) resend?.();
    while (this.unsent.length > 0) this.delivery.add(this.unsent.shift()!);
    if (this.delivery.isIdle) this.rest();
  }

  private putBack({ value, send }: Parcel): void {
    const end = (): void => lifetime.unsubscribe();
    const lifetime: Subscription = (this.repair = timer(this.to.timeout).subscribe(end));
    const fail = (): void => {
      this.stragglers.clear();
      end();
    };
    this.add({ value, send, write: { lifetime, delivered: noop }, resolve: end, reject: fail });
  }

  private withdraw(parcel: Parcel): void {
    if (!this.unsent.includes(parcel)) return;
    this.unsent = this.unsent.filter((other) => other !== parcel);
    if (parcel === this.last) this.last = undefined;
    this.rest();
  }

  private rest(): void {
    const { delivery, stragglers, turn, owner } = this;
    if (!delivery.isIdle) return;
    if (this.unsent.length > 0) return turn.giveUp();
    this.resend = undefined;
    turn.close();
    if (this.isWithheld) owner.report(delivery.reported);
    this.isWithheld = false;
    // A write that failed is not sent again later.
    if (!this.last || !delivery.isConfirmed) stragglers.clear();
    if (stragglers.isEmpty) owner.ended();
    else stragglers.watch(delivery.reported);
  }
}
