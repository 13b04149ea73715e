import {
  connectTo,
  ɵElementControl as ElementControl,
  ɵcopyOf as copyOf,
  ɵhasMethod as hasMethod,
  ɵsameValue as sameValue,
} from 'ngx-aux';
import { Subscription } from 'rxjs';
import { AuxHook, AuxPanelsConfig } from '../config';
import { Report, attempt } from '../errors';
import { ConnectionDefinition } from '../manifest/manifest';
import { OptionChange } from './controls';
import { findHook } from './hooks';
import { yieldsToBinding } from './inits';
import { Inlet } from './inlet';
import {
  Journey,
  Route,
  Step,
  comesBackTo,
  isOutdated,
  isReturn,
  onward,
  serialOf,
} from './journey';
import { LateAnswers, Traced } from './late-answers';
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
  private readonly route: Route = { newest: 0 };
  private readonly answers?: LateAnswers;
  private inlet?: Inlet;
  private latest?: { value: unknown; isInit?: boolean };
  /** Whether the destination has yet to get `latest`. */
  private isOwed = false;
  /** A copy of what last passed, as it was before the hook. */
  private previous?: { value: unknown; step: Step };
  private isFlooded = false;
  private fallback?: Subscription;

  constructor(
    private readonly connection: Connection,
    readonly source: Part,
    private readonly context: WireContext,
  ) {
    const { hookFunction, repeatedValues } = connection;
    if (hookFunction) this.hook = findHook(hookFunction, context.config);
    const slot = slotOf(source, connection.source.slot, 'source');
    if (LateAnswers.mayComeFrom(source)) {
      this.answers = new LateAnswers(source, connection.source.slot, context.traffic);
    }
    const trace = (change: OptionChange): Traced =>
      this.answers?.trace(change) ?? { byUser: change.byUser, before: context.traffic.current };
    const set = (change: OptionChange): void =>
      attempt(context.report, () => this.carry(change.value, trace(change)));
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
    const before = { isInit: latest.isInit };
    attempt(this.context.report, () => this.carry(latest.value, { byUser: false, before }));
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
    this.answers?.lifetime.unsubscribe();
    this.fallback?.unsubscribe();
    this.leadTo(undefined);
  }

  private carry(value: unknown, { byUser, before, isRepeat }: Traced): void {
    const { inlet, previous, connection, context, source, route } = this;
    const step = { source, slot: connection.source.slot, byUser, route };
    const journey = onward(before, step, before?.wave ?? context.traffic.newWave());
    const latest = (this.latest = { value, isInit: journey.isInit });
    const serial = serialOf(journey);
    route.value = value;
    route.newest = Math.max(route.newest, serial);
    this.isOwed = false;
    this.fallback?.unsubscribe();
    if (!inlet) return;
    // What may be the user's change reaches a compound's slot without delay.
    const mayWait = !(inlet.part.isInside && byUser);
    const holdBack = (): void => this.holdBack(() => this.carry(value, { byUser }));
    if (mayWait && isRepeat && route.newest > serial) return holdBack();
    if (comesBackTo(journey, inlet.part)) return this.leaveOut(inlet);
    if (previous && sameValue(previous.value, value)) {
      const { standsFor = 0 } = previous.step;
      if (!journey.isOldValue) previous.step.standsFor = Math.max(standsFor, serial);
      return;
    }
    if (!this.admits(journey)) return;
    if (!connection.repeatedValues) this.previous = { value: copyOf(value), step };

    const sent = connection.copyValue ? copyOf(value) : value;
    const isCurrent = (): boolean => {
      if (!mayWait || !isOutdated(journey, inlet.part, connection.destination.slot)) return true;
      if (this.latest === latest) holdBack();
      return false;
    };
    const next = (result: unknown): void => {
      if (isCurrent()) this.deliver(result, inlet, journey, isCurrent);
    };
    if (!this.hook) return next(sent);
    const ends = { source: this.source.element, destination: inlet.part.element };
    const outcome = this.hook.call(ends, sent as never, next);
    if (hasMethod(outcome, 'then')) Promise.resolve(outcome).catch(context.report);
  }

  private deliver(value: unknown, inlet: Inlet, journey: Journey, isCurrent: () => boolean): void {
    const { traffic } = this.context;
    const { part } = inlet;
    const { slot } = this.connection.destination;
    // An element in front of a device would write its own report back, over what has come since.
    const sparesReturns = part.control instanceof ElementControl && !this.connection.repeatedValues;
    const enters = (): boolean => {
      if (!isCurrent() || (sparesReturns && isReturn(journey, part, slot, value))) return false;
      if (!part.isInside) traffic.announce(part.element, slot, value, journey);
      return true;
    };
    const set = (): void => traffic.during(journey, () => inlet.set({ value, enters }));
    if (!journey.isInit) return set();
    // A member has the value already, and its compound must know that in order to put it back.
    if (part.isInside) set();
    if (yieldsToBinding(part, slot, value, traffic)) this.forget();
    else if (!part.isInside) set();
  }

  /** The value is sent after all if no newer one comes, so that both ends agree at last. */
  private holdBack(send: () => void): void {
    this.forget();
    this.fallback?.unsubscribe();
    this.fallback = this.context.traffic.afterAnswers(() => attempt(this.context.report, send));
  }

  /** The destination has moved on from whatever it was last sent. */
  private leaveOut(inlet: Inlet): void {
    this.latest = undefined;
    this.forget();
    inlet.cancel();
  }

  private admits({ steps, wave, echoes = 0 }: Journey): boolean {
    const { traffic, report } = this.context;
    if (wave.isStopped) return false;
    if (steps.length + echoes > MAX_HOPS) {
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
