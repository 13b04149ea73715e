import { isSignal } from '@angular/core';
import { Observable } from 'rxjs';
import { AuxConfig, checkSendOptions } from '../bindings/config';
import { ObjectTarget } from '../bindings/object-target';
import { AuxDescription } from '../descriptions/description';
import { Scale } from '../descriptions/scale';
import { checkKeys, hasMethod } from '../errors/checks';
import { errorAt } from '../errors/wording';
import { AuxAuthor } from '../hold/author';
import { CodeHand } from '../hold/code-hand';
import { AuxLimit, Guards } from '../hold/guards';
import { Target } from '../hold/target';
import { Write } from '../hold/write';
import { isEcho } from '../values/is-echo';
import { Described } from './described';
import { momentaryHand } from './momentary-hand';
import { checkAuthor, checkLimit } from './parameter-checks';
import {
  AuxGrabOptions,
  AuxHand,
  AuxOpenWrite,
  AuxParameter,
  AuxParameterState,
  AuxReport,
  AuxSetOptions,
  AuxWrite,
} from './parameter-types';
import { whenCurrent, whenDescribed } from './reading';
import { tracked } from './tracked';
import { WriteView } from './write-view';

/** What a parameter needs of its application. */
export interface ParameterOwner {
  readonly config: AuxConfig;
  readonly guards: Guards;
  /** Parameters that must outlive their callers' interest, since the store may forget an idle address. */
  readonly kept: Set<unknown>;
  /** Runs work where it neither triggers change detection nor is tracked by a caller's signal. */
  outside<T>(work: () => T): T;
  report(error: unknown): void;
}

/** The public face of one ledger. */
export class Parameter implements AuxParameter {
  readonly value = tracked(
    () => this.inUnits(this.expected),
    (changed) => this.listen(changed, (report, last) => report !== last),
  );
  readonly held = this.trackedState(() => this.target.ledger.gestures.length > 0);
  readonly limits = this.trackedState(() => this.owner.guards.limitOf(this.target.ledger));
  readonly scale = tracked(
    (): Scale | undefined => this.described.scale,
    (changed) => this.described.watch(changed),
  );
  readonly state = tracked(
    () => this.findState(),
    (changed) =>
      this.listen(changed, (report, last) => (report === undefined) !== (last === undefined)),
  );

  /** How many calls of `read` are keeping it subscribed. */
  private readers = 0;
  private isReporting = false;
  /** The writes that wait for the description, in their order. */
  private describing?: Promise<void>;

  /** @param target Directives look for it on a parameter that they are bound to. */
  constructor(
    readonly target: Target,
    private readonly described: Described,
    private readonly owner: ParameterOwner,
  ) {}

  get address(): string | undefined {
    return this.target.ledger.keeper.addressText;
  }

  get writes(): Observable<AuxWrite> {
    return new Observable((subscriber) =>
      this.target.ledger.events.subscribe(
        (event) => event.kind === 'write' && subscriber.next(this.viewOf(event.write)),
      ),
    );
  }

  get reports(): Observable<AuxReport> {
    const { ledger } = this.target;
    return new Observable((subscriber) => {
      ledger.tellsReports = true;
      return ledger.events.subscribe((event) => {
        if (event.kind !== 'report') return;
        this.isReporting = true;
        subscriber.next({ deviceValue: event.value, deviceValueBefore: ledger.reported });
        this.isReporting = false;
      });
    });
  }

  description(): AuxDescription | undefined {
    return this.scale()?.description;
  }

  whenDescribed(): Promise<AuxDescription | undefined> {
    return this.owner.outside(() =>
      whenDescribed(this.described).then(
        () => this.description(),
        (error: unknown) => Promise.reject(errorAt(this.target.label, error)),
      ),
    );
  }

  deviceValue(): unknown {
    return this.expected;
  }

  openWrites(): AuxOpenWrite[] {
    const all = this.target.ledger.writes?.writes ?? [];
    return all.map((write) => this.viewOf(write)).filter((write) => write.isOpen());
  }

  took(written: unknown, reported: unknown): boolean | undefined {
    const { keeper, took } = this.target.ledger;
    return (
      isEcho(reported, written) || (keeper.took?.(written, reported) ?? took?.(written, reported))
    );
  }

  /** Call it while the write is being made, if what it replaces matters. */
  viewOf(write: Write): AuxWrite {
    const { ledger } = this.target;
    const earlier = ledger.writes?.writes.at(-2);
    const before = earlier && earlier.state !== 'lapsed' ? earlier.value : this.unwritten;
    return new WriteView(write, ledger, this, before);
  }

  /** A device's value in the description's units. There is none while those are not known. */
  inUnits(value: unknown): unknown {
    const { scale, isUnknown } = this.described;
    if (value === undefined || isUnknown) return undefined;
    return scale ? scale.fromDevice(value) : value;
  }

  /** @param changed Called when its value, state or description may have changed. */
  follow(changed = (): void => undefined): () => void {
    const { owner, target, described } = this;
    const ended = (error: unknown): void => this.report(error);
    const tell = (): void => {
      try {
        changed();
      } catch (error) {
        this.report(error);
      }
    };
    const stops = owner.outside(() => [
      described.watch(tell),
      target.ledger.watch(tell),
      target.follow({ expected: true, receive: tell, ended }),
    ]);
    const stopAll = (): void => owner.outside(() => stops.splice(0).forEach((stop) => stop()));
    // The report would be entered after the subscription has ended, and nothing would keep it current.
    return () => (this.isReporting ? queueMicrotask(stopAll) : stopAll());
  }

  read(): Promise<unknown> {
    const { target, described, owner } = this;
    return owner.outside(async () => {
      const stop = this.keepReading();
      try {
        const isAtHand = isSignal(this.object);
        const current =
          isAtHand ||
          (target.refreshed?.()?.then(() => whenCurrent(target)) ?? whenCurrent(target));
        await Promise.all([current, whenDescribed(described)]);
        return this.value();
      } catch (error) {
        throw errorAt(`Cannot read ${target.label}`, error);
      } finally {
        stop();
      }
    });
  }

  set(value: unknown, options: AuxSetOptions = {}): Promise<void> {
    return this.write(() => this.toDevice(value), options);
  }

  setDeviceValue(deviceValue: unknown, options: AuxSetOptions = {}): Promise<void> {
    return this.write(() => this.checked(deviceValue), options);
  }

  grab(options: AuxGrabOptions = {}): AuxHand {
    checkKeys(options, ['name', 'cause', 'send', 'throttle', 'settle', 'confirm', 'releaseTo']);
    checkSendOptions(options);
    checkAuthor(options.cause);
    const { target, described, owner } = this;
    const { config } = owner;
    const {
      name,
      cause,
      releaseTo,
      send = config.send ?? 'live',
      throttle = config.throttle ?? 0,
      ...terms
    } = options;
    const author: AuxAuthor = { kind: 'hand', ...(name && { name }), ...(cause && { cause }) };
    // Neither a press nor its release may wait.
    const pace =
      releaseTo === undefined ? { send, throttle } : ({ send: 'live', throttle: 0 } as const);
    const settings = { ...terms, ...pace, defaults: config };
    const stopDescribing = described.watch(() => undefined);
    const hand = owner.outside(
      () => new CodeHand(target, settings, author, (error) => this.report(error)),
    );
    const move = (value: unknown): boolean => {
      if (!hand.isOn) throw new Error('This hand has been released. Call grab() for another.');
      if (described.isUnknown) return (hand.ignore(), false);
      const isMove = typeof value === 'number' && (described.scale?.type ?? 'number') === 'number';
      return hand.move(this.toDevice(value), isMove);
    };
    const plain: AuxHand = {
      author,
      move: (value) => this.attempt('move', () => move(value)),
      release: () => {
        owner.outside(() => hand.release());
        stopDescribing();
      },
    };
    if (releaseTo === undefined) return plain;
    return momentaryHand(plain, releaseTo, target.ledger, (error) => owner.report(error));
  }

  limit(limit: AuxLimit): () => void {
    const { target, described, owner } = this;
    return this.attempt('limit', () => {
      checkLimit(limit, described.scale);
      return this.keepUntil(owner.guards.limit(target.ledger, described, limit));
    });
  }

  lock(): () => void {
    return this.attempt('lock', () => this.keepUntil(this.owner.guards.lock(this.target.ledger)));
  }

  private get object(): object | undefined {
    return (this.target as Partial<ObjectTarget>).object;
  }

  /** In the device's units. */
  private get expected(): unknown {
    const { ledger } = this.target;
    return ledger.isPending ? ledger.expected : this.unwritten;
  }

  /** A signal, or a backend with its data at hand, needs no subscription. */
  private get unwritten(): unknown {
    const { target, object } = this;
    const { ledger } = target;
    if (!object && ledger.followers.size > 0) return ledger.reported;
    if (!object) return target.peek?.();
    if (isSignal(object)) return object();
    return ledger.isObserved ? ledger.reported : (object as { value?: unknown }).value;
  }

  private write(convert: () => unknown, options: AuxSetOptions): Promise<void> {
    checkKeys(options, ['author']);
    checkAuthor(options.author);
    const { target, described, owner } = this;
    return owner.outside(async () => {
      const stop = this.readers > 0 ? this.keepReading() : undefined;
      let isSent = false;
      try {
        if (this.describing || described.isUnknown) {
          await (this.describing ??= whenDescribed(described).finally(
            () => (this.describing = undefined),
          ));
        }
        const written = convert();
        isSent = true;
        await target.write(written, { ...target.terms, author: options.author });
      } catch (error) {
        // The store names the address by itself.
        throw isSent && target.isAddress ? error : errorAt(`Cannot set ${target.label}`, error);
      } finally {
        stop?.();
      }
    });
  }

  private findState(): AuxParameterState {
    const { ledger, isStale, isUncertain = false } = this.target;
    return {
      pending: ledger.isPending || isUncertain,
      overdue: ledger.isOverdue,
      failed: ledger.failed,
      stale: isStale,
      waiting: this.expected === undefined || this.described.isUnknown,
      held: ledger.gestures.length > 0,
      locked: ledger.guard?.isLocked ?? false,
    };
  }

  /** A report is told before it is entered, so `matters` has to say if it changes anything. */
  private listen(
    changed: (isSure?: boolean) => void,
    matters: (report: unknown, last: unknown) => boolean,
  ): void {
    const { ledger } = this.target;
    ledger.tellsReports = true;
    ledger.events.subscribe((it) =>
      changed(it.kind === 'report' && matters(it.value, ledger.reported)),
    );
    this.described.watch(changed);
  }

  private trackedState<T>(read: () => T): () => T {
    return tracked(read, (changed) => this.target.ledger.watch(changed));
  }

  private toDevice(value: unknown): unknown {
    const { scale } = this.described;
    this.checked(value);
    return scale ? scale.toDevice(value) : value;
  }

  private checked(value: unknown): unknown {
    const { object } = this;
    if (this.described.scale?.description.readonly)
      throw new Error('Its description says that it is read-only.');
    if (object && !hasMethod(object, 'set') && !hasMethod(object, 'next')) {
      throw new TypeError('It has neither set() nor next(), and so can only be read.');
    }
    if (Number.isNaN(value)) throw new RangeError('Expected a number, not NaN.');
    return value;
  }

  /** Lasts a task longer than it is needed, so that whoever awaits a read can go on from its value. */
  private keepReading(): () => void {
    const stop = this.follow();
    this.readers++;
    return () =>
      void this.owner.outside(() =>
        setTimeout(() => {
          this.readers--;
          stop();
        }),
      );
  }

  private keepUntil(lift: () => void): () => void {
    const { owner, described, address } = this;
    const stopDescribing = described.watch(() => undefined);
    const token = { parameter: this };
    if (address !== undefined) owner.kept.add(token);
    return () => {
      owner.kept.delete(token);
      stopDescribing();
      owner.outside(lift);
    };
  }

  private attempt<T>(verb: string, work: () => T): T {
    try {
      return this.owner.outside(work);
    } catch (error) {
      throw errorAt(`Cannot ${verb} ${this.target.label}`, error);
    }
  }

  private report(error: unknown): void {
    this.owner.report(errorAt(this.target.label, error));
  }
}
