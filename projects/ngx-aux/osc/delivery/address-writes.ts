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
  /** What the device has made of the last write. */
  private settled: unknown;
  private doubt?: { readonly asking: Subscription; isRepeated: boolean };
  /** Whether the page has seen the last write arrive, and so would take an earlier one's answer for news. */
  private isLastTold = false;
  /** Whether the device's last word has been kept from the page. */
  private isWithheld = false;

  /** @param told The value that the page has. */
  constructor(
    private readonly to: Destination,
    pacer: Pacer,
    private told: unknown,
    private readonly owner: Owner,
  ) {
    this.turn = new Turn(pacer, () => this.send());
    this.stragglers = new Stragglers(to, () => this.rest());
    this.delivery = new Delivery(to, told, {
      confirmed: (value, fate, sentAt) => {
        this.isServed = true;
        this.stragglers.add(value, fate, sentAt);
      },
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
    this.isLastTold &&= parcel.send === this.last?.send;
    this.last = parcel;
    this.stragglers.rest();
    this.endDoubt();
    // An address that is written without pause, as in a fade, must not keep its place for good.
    const isInTurn = turn.hasPlace && this.unsent.length === 0 && !(this.isServed && turn.isEnvied);
    if (!isInTurn) this.unsent.push(parcel);
    lifetime.add(() => this.withdraw(parcel));
    lifetime.add(turn.requesters.add(parcel.write));
    if (isInTurn) this.delivery.add(parcel);
    else if (this.unsent.length > 0) turn.take(RANKS.fresh);
  }

  hear(value: unknown): void {
    const { delivery, stragglers, last, to } = this;
    const isSettled = delivery.isIdle && this.unsent.length === 0;
    const isOurs = delivery.explains(value) || (isSettled && to.took(this.settled, value));
    const cause = isOurs ? undefined : stragglers.explain(value);
    // The control would jump there and back.
    this.isWithheld = (!!cause || (!!isOurs && this.isLastTold)) && !to.took(this.told, value);
    if (!this.isWithheld) this.tell(value);
    delivery.hear(value, cause !== undefined);
    // Somebody else has the last word now.
    if (!isOurs && !cause && delivery.isIdle && this.unsent.length === 0) return this.forget();
    if (!isSettled) return;
    if (isOurs) this.endDoubt();
    else if (cause === 'write' && last) this.putBack(last, value);
    else this.verify();
  }

  refuse(error: Error): boolean {
    // What the device did not take must not be put back.
    this.stragglers.clear();
    if (this.delivery.isIdle) this.rest();
    return this.delivery.refuse(error);
  }

  forget(): void {
    this.last = undefined;
    this.isWithheld = false;
    this.repair?.unsubscribe();
    this.stragglers.clear();
    this.rest();
  }

  private tell(value: unknown): void {
    const { last, to } = this;
    this.isLastTold =
      !!to.took(last?.value, value) && (this.isLastTold || !to.took(this.told, value));
    this.owner.report((this.told = value));
  }

  private send(): void {
    const { resend } = this;
    this.resend = undefined;
    this.isServed = false;
    if (this.delivery.isIdle && !this.isWithheld) {
      this.stragglers.add(this.delivery.reported, 'before', performance.now());
    }
    if (this.unsent.length === 0) resend?.();
    while (this.unsent.length > 0) this.delivery.add(this.unsent.shift()!);
    if (this.delivery.isIdle) this.rest();
  }

  /** The device seems to have gone back to an earlier value. That is believed when it has said so twice, and no more has come. */
  private verify(): void {
    if (this.doubt) return void (this.doubt.isRepeated = true);
    const { lossTimeout } = this.to.roundTrip;
    const asking = timer(lossTimeout, lossTimeout).subscribe(() => {
      if (!this.doubt?.isRepeated) return this.to.read();
      this.stragglers.clear();
      this.rest();
    });
    this.doubt = { asking, isRepeated: false };
    this.to.read();
  }

  private endDoubt(): void {
    this.doubt?.asking.unsubscribe();
    this.doubt = undefined;
  }

  private putBack({ value, send }: Parcel, straggler: unknown): void {
    // Answers that have it may come for as long as this takes.
    this.stragglers.add(straggler, 'astray', performance.now());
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
    this.endDoubt();
    this.settled = delivery.reported;
    turn.close();
    if (this.isWithheld) this.tell(delivery.reported);
    this.isWithheld = false;
    // A write that failed is not sent again later.
    if (!this.last || !delivery.isConfirmed) stragglers.clear();
    if (stragglers.isEmpty) owner.ended();
    else stragglers.watch(delivery.reported);
  }
}
