import type { MqttClient } from 'mqtt';
import { PacedWork, Pacer, Requester } from 'ngx-aux/backends';
import { Receipts } from './receipts';

/** After this many deadlines, the holders of a subscription are told that it has no answer. */
const PATIENCE = 2;

/** What the subscriptions of one session share. */
export interface Broker {
  readonly client: MqttClient;
  readonly receipts: Receipts;
  readonly pacer: Pacer;
  /** How long an acknowledgement may take, in ms. */
  readonly deadline: number;
  /** Counts the requests, and names the latest that has been acknowledged. */
  readonly serials: { sent: number; answered: number };
  /** When an acknowledgement or retained state last came. */
  busyAt: number;
  isOpen(): boolean;
  /** Messages of any subscription may have been dropped. */
  overflowed(): void;
}

/** What becomes of a subscription. */
export interface FilterEvents {
  /** A request to subscribe is about to go out. */
  asking?(): void;
  subscribed(): void;
  /** It is asked for again and again, unless the broker has refused it. */
  failed(error: Error, isRefused: boolean): void;
  /** From now on no message comes, and what has come is out of date. */
  leaving?(): void;
  /** It is neither wanted nor held by the broker. */
  ended(): void;
}

/** One subscription at the broker. It has one request under way at most, since a broker may reorder two. */
export class Filter implements PacedWork {
  state: 'none' | 'subscribing' | 'subscribed' | 'unsubscribing' = 'none';

  private isWanted = false;
  private isRenewalDue = false;
  private rank = 0;
  private misses = 0;
  /** The request under way. An acknowledgement of any of its attempts will do. */
  private request?: { done(): void; timer?: ReturnType<typeof setTimeout> };

  constructor(
    private readonly name: string,
    private readonly broker: Broker,
    private readonly events: FilterEvents,
    private readonly requester: Requester,
  ) {}

  /** @param isUrgent A write waits for it. */
  want(isWanted: boolean, isUrgent = false): void {
    this.isWanted = isWanted;
    if (isUrgent) this.rank = 1;
    this.adjust();
  }

  /** Subscribes again, which brings the retained state again. */
  renew(): void {
    this.isRenewalDue = this.state === 'subscribing' || this.state === 'subscribed';
    this.adjust();
  }

  close(): void {
    clearTimeout(this.request?.timer);
    this.broker.pacer.remove(this);
    this.request = undefined;
  }

  start(done: () => void): void {
    const { client, serials } = this.broker;
    if (!this.broker.isOpen()) return done();
    if (!this.request) this.state = this.isWanted ? 'subscribing' : 'unsubscribing';
    const request = Object.assign((this.request ??= { done }), { done });
    const serial = ++serials.sent;
    this.isRenewalDue = false;
    this.watch(serial);
    const answered = (refusal?: string): void => {
      serials.answered = Math.max(serials.answered, serial);
      this.broker.busyAt = performance.now();
      if (this.request === request) this.settle(refusal);
    };
    if (this.state === 'unsubscribing') {
      this.events.leaving?.();
      return void client.unsubscribe(this.name, () => answered());
    }
    this.events.asking?.();
    client.subscribe(this.name, { qos: 0 }, (error, _, acknowledgement) => {
      // With none, the error is that of a session that is ending.
      if (acknowledgement) answered(error?.message);
    });
  }

  private adjust(): void {
    const { broker, isWanted, state } = this;
    if (!broker.isOpen() || this.request) return;
    const isDue = isWanted !== (state === 'subscribed') || (isWanted && this.isRenewalDue);
    if (isDue) return broker.pacer.add(this, this.rank, this.requester);
    broker.pacer.remove(this);
    this.rank = 0;
    if (!isWanted) this.events.ended();
  }

  private settle(refusal: string | undefined): void {
    const { request, events } = this;
    this.close();
    if (!this.broker.isOpen()) return;
    this.misses = 0;
    this.state = this.state === 'subscribing' && !refusal ? 'subscribed' : 'none';
    if (refusal) {
      this.isWanted = false;
      const advice = 'Check its access rules. If it limits subscriptions, set "wildcards".';
      events.failed(new Error(`The broker refused "${this.name}": ${refusal}. ${advice}`), true);
    } else if (this.state === 'subscribed') {
      events.subscribed();
    }
    this.adjust();
    request?.done();
  }

  /** On a narrow link an acknowledgement is not overdue while those before it are still coming. */
  private watch(serial: number): void {
    const { broker, request } = this;
    if (!request) return;
    request.timer = setTimeout(() => {
      const isBusy = performance.now() - broker.busyAt < broker.deadline;
      if (isBusy && broker.serials.answered < serial) this.watch(serial);
      else this.missed();
    }, broker.deadline);
  }

  /** A broker whose queue is full drops acknowledgements too, and with them the retained state. */
  private missed(): void {
    const { request, broker } = this;
    const isUnwanted = this.state === 'subscribing' && !this.isWanted;
    if (++this.misses >= PATIENCE && (isUnwanted || this.state === 'unsubscribing')) {
      // Nobody is waiting for it, so it is not pursued for ever.
      if (isUnwanted) broker.client.unsubscribe(this.name);
      this.state = 'unsubscribing';
      return this.settle(undefined);
    }
    if (this.misses === PATIENCE) {
      const problem = `The broker has not acknowledged the subscription to "${this.name}" in ${PATIENCE * broker.deadline} ms.`;
      broker.receipts.ifLinkIsAlive(() => {
        if (this.request === request) this.events.failed(new Error(problem), false);
      });
    }
    request?.done();
    broker.pacer.add(this, this.rank, this.requester);
  }
}
