import {
  connectTo,
  ɵOptionChange as OptionChange,
  ɵcopyOf as copyOf,
  ɵhasMethod as hasMethod,
  ɵsameValue as sameValue,
} from 'ngx-aux';
import { AuxHook, AuxPanelsConfig } from '../config';
import { Report, attempt } from '../errors';
import { ConnectionDefinition } from '../manifest/manifest';
import { findHook } from './hooks';
import { yieldsToBinding } from './inits';
import { Inlet } from './inlet';
import { Journey, comesBackTo, onward } from './journey';
import { Part, slotOf } from './part';
import { MAX_BURST, MAX_HOPS, Traffic } from './traffic';

/** A connection of a manifest or of a tag. Only a tag can be bound to the hook itself. */
export type Connection = Omit<ConnectionDefinition, 'hookFunction'> & {
  readonly hookFunction?: string | AuxHook;
};

export interface WireContext {
  readonly config: AuxPanelsConfig;
  readonly traffic: Traffic;
  /** Names the connection in what it reports. */
  readonly report: Report;
}

const MEND_CYCLE = 'Make its values settle, or remove one of its connections.';

/** A running connection: it listens to one source, and leads to a destination that may change. */
export class Wire {
  private readonly hook?: AuxHook;
  private readonly disconnect: () => void;
  private inlet?: Inlet;
  private latest?: { value: unknown; isInit?: boolean };
  /** Whether the destination has yet to get `latest`. */
  private isOwed = false;
  /** A copy of what last passed, as it was before the hook. */
  private previous?: { value: unknown };
  private isFlooded = false;

  constructor(
    private readonly connection: Connection,
    readonly source: Part,
    private readonly context: WireContext,
  ) {
    const { hookFunction, repeatedValues } = connection;
    if (hookFunction) this.hook = findHook(hookFunction, context.config);
    const slot = slotOf(source, connection.source.slot, 'source');
    const set = (change: OptionChange): void => attempt(context.report, () => this.carry(change));
    this.disconnect = connectTo({ set }, slot.changes(repeatedValues ? 'all' : 'sets'), false);
  }

  leadTo(destination: Part | undefined): void {
    this.inlet?.lifetime.unsubscribe();
    this.inlet = this.previous = undefined;
    if (!destination) return;
    const inlet = new Inlet(destination, this.connection.destination.slot, this.context.report);
    this.inlet = inlet;
    this.isOwed = true;
    if (!this.source.isInside) return;
    // A device that repeats its value is putting back a member that the user has moved.
    inlet.lifetime.add(inlet.userChanges.subscribe(() => this.forget()));
  }

  /** Gives a destination that came late the last value that it missed. */
  catchUp(): void {
    const { latest } = this;
    if (!latest || !this.isOwed) return;
    const carry = (): void => this.carry({ value: latest.value, byUser: false });
    attempt(this.context.report, () =>
      this.context.traffic.during({ isInit: latest.isInit }, carry),
    );
  }

  /** Lets the next value pass even if it repeats the last, which the destination may have left. */
  forget(): void {
    this.previous = undefined;
  }

  /** Notes what the destination shows, and returns the function that puts that back. */
  snapshot(): () => void {
    const restore = this.inlet?.snapshot();
    return () => {
      restore?.();
      this.forget();
    };
  }

  close(): void {
    this.disconnect();
    this.leadTo(undefined);
  }

  private carry({ value, byUser }: OptionChange): void {
    const { inlet, previous, connection, context, source } = this;
    const journey = onward(context.traffic.current, {
      source,
      slot: connection.source.slot,
      byUser,
    });
    this.latest = { value, isInit: journey.isInit };
    this.isOwed = false;
    if (!inlet) return;
    if (comesBackTo(journey, inlet.part)) return this.leaveOut(inlet);
    if ((previous && sameValue(previous.value, value)) || !this.admits(journey)) return;
    if (!connection.repeatedValues) this.previous = { value: copyOf(value) };

    const sent = connection.copyValue ? copyOf(value) : value;
    const next = (result: unknown): void => this.deliver(result, inlet, journey);
    if (!this.hook) return next(sent);
    const ends = { source: this.source.element, destination: inlet.part.element };
    const outcome = this.hook.call(ends, sent as never, next);
    if (hasMethod(outcome, 'then')) Promise.resolve(outcome).catch(context.report);
  }

  private deliver(value: unknown, inlet: Inlet, journey: Journey): void {
    const { traffic } = this.context;
    const set = (): void => traffic.during(journey, () => inlet.set(value));
    if (!journey.isInit) return set();
    // A member has the value already, and its compound must know that in order to put it back.
    const { part } = inlet;
    if (part.isInside) set();
    if (yieldsToBinding(part, this.connection.destination.slot, value, traffic)) this.forget();
    else if (!part.isInside) set();
  }

  /** The destination has moved on from whatever it was last sent. */
  private leaveOut(inlet: Inlet): void {
    this.latest = undefined;
    this.forget();
    inlet.cancel();
  }

  private admits({ steps, wave }: Journey): boolean {
    const { traffic, report } = this.context;
    if (wave.isStopped) return false;
    if (steps.length > MAX_HOPS) {
      wave.isStopped = true;
      report(`It is in a cycle that had not settled after ${MAX_HOPS} steps. ${MEND_CYCLE}`);
      return false;
    }
    // An element that answers in a microtask hides its cycle from the count of hops.
    const count = traffic.count(this);
    if (count === MAX_BURST + 1) this.stemFlood();
    return count <= MAX_BURST;
  }

  /** A mere burst still ends at its last value. A cycle floods again with that, and ends there. */
  private stemFlood(): void {
    const { traffic, report } = this.context;
    if (this.isFlooded) return;
    this.isFlooded = true;
    report(
      `It got more than ${MAX_BURST} values without a pause, and dropped the rest. If it is in a cycle: ${MEND_CYCLE}`,
    );
    traffic.afterPause(() => {
      this.isOwed = true;
      this.catchUp();
      setTimeout(() => (this.isFlooded = false));
    });
  }
}
