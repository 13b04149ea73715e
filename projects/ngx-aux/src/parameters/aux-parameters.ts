import { Injectable, Injector, NgZone, Signal, inject, isSignal, untracked } from '@angular/core';
import { Observable, Subscribable } from 'rxjs';
import { AUX_CONFIG } from '../bindings/config';
import { AuxTarget } from '../bindings/connect-options';
import { AuxParameterRef } from '../bindings/control-gesture';
import { JOURNAL } from '../bindings/journal';
import { ObjectTarget } from '../bindings/object-target';
import { Targets } from '../bindings/targets';
import { AuxDescription } from '../descriptions/description';
import { hasMethod } from '../errors/checks';
import { describeValue } from '../errors/wording';
import { Guards } from '../hold/guards';
import { Ledger } from '../hold/ledger';
import { Target } from '../hold/target';
import { reportError } from '../rendering/report-error';
import { Descriptions } from './described';
import { Parameter, ParameterOwner } from './parameter';
import { AuxGesture, AuxParameter, AuxWrite } from './parameter-types';
import { restrain } from './restraint';

/** What has a parameter: a target, an observable or signal that is only read, or a gesture's `parameter`. */
export type AuxParameterSource<T = unknown> =
  AuxTarget<T> | Subscribable<T> | Signal<T> | AuxParameterRef;

/** Gives an address, a signal and a subject the same face, with its meaning, its hands and its guards. */
@Injectable({ providedIn: 'root' })
export class AuxParameters {
  /** Each hand that comes on a parameter or leaves it, from now on. It emits outside Angular's zone. */
  readonly gestures = new Observable<AuxGesture>((subscriber) =>
    this.journal.subscribe((event) => {
      if (!('gesture' in event)) return;
      const { target, author, before, after } = event.gesture;
      const parameter = this.parameterOf(target as Target);
      const values = { before: parameter.inUnits(before), after: parameter.inUnits(after) };
      subscriber.next({ phase: event.kind, parameter, author, ...values });
    }),
  );

  /** Each write of this page from now on, just before it is sent. It emits outside Angular's zone. */
  readonly writes = new Observable<AuxWrite>((subscriber) =>
    this.journal.subscribe((event, ledger) => {
      if (event.kind !== 'write') return;
      subscriber.next(this.parameterAt(ledger).viewOf(event.write));
    }),
  );

  private readonly injector = inject(Injector);
  private readonly zone = inject(NgZone);
  private readonly journal = inject(JOURNAL);
  private readonly targets = inject(Targets);
  private readonly descriptions = inject(Descriptions);
  private readonly byLedger = new WeakMap<Ledger, Parameter>();
  /** An object that cannot be written has no lasting ledger of its own. */
  private readonly byObject = new WeakMap<object, Parameter>();
  private readonly owner: ParameterOwner = {
    config: inject(AUX_CONFIG),
    guards: new Guards(this.journal, restrain),
    kept: new Set(),
    outside: (work) => this.zone.runOutsideAngular(() => untracked(work)),
    report: (error) => reportError(this.injector, error),
  };

  constructor() {
    this.journal.parameterOf = (target) => this.parameterOf(target as Target);
  }

  /**
   * The parameter of a target: always the same object for the same one.
   * @param description What it means, for all who use it, in place of what its backend says.
   */
  get<T = unknown>(target: AuxParameterSource<T>, description?: AuxDescription): AuxParameter<T> {
    return this.owner.outside(() => {
      const parameter = this.find(target);
      if (description !== undefined) {
        this.descriptions.of(parameter.target).give(description);
        if (parameter.address !== undefined) this.owner.kept.add(parameter);
      }
      return parameter as AuxParameter as AuxParameter<T>;
    });
  }

  /**
   * Disables the controls of the addresses that begin so, and rejects this page's writes to them.
   * Returns the function that unlocks them.
   */
  lock(prefix: string): () => void {
    if (typeof prefix !== 'string' || !/^(\/|[^\s:/]+:)/.test(prefix)) {
      throw new TypeError(
        `lock() takes the start of an address, such as "desk:" or "desk:/ch/", not ${describeValue(prefix)}. For any other target, call its parameter's lock().`,
      );
    }
    // As the store spells addresses.
    const short = /^https?:\/\//.test(prefix)
      ? prefix
      : prefix.replace(/^http:|(?<=^[^:/]+:)\/\/(?!\/\/)/, '');
    const unlock = this.owner.outside(() => this.owner.guards.lockAddresses(short));
    return () => this.owner.outside(unlock);
  }

  private find(source: AuxParameterSource<never> | AuxParameterSource): Parameter {
    const isObject =
      isSignal(source) ||
      hasMethod(source, 'subscribe') ||
      Object(source).target?.ledger instanceof Ledger;
    if (typeof source !== 'string' && !isObject) {
      throw new TypeError(
        `A parameter is made of an address, an observable or a signal, not of ${describeValue(source)}.`,
      );
    }
    const known = typeof source === 'string' ? undefined : this.byObject.get(source);
    const label = isSignal(source) ? 'a signal' : 'an observable';
    const atAddress = typeof source === 'string' && (this.journal.targetAt?.(source) as Target);
    const parameter =
      known ?? this.parameterOf(atAddress || this.targets.find(source, label, this.injector));
    if (typeof source !== 'string') this.byObject.set(source, parameter);
    return parameter;
  }

  /** A ledger's keeper is an object's target, or the store's entry of an address. */
  private parameterAt(ledger: Ledger): Parameter {
    const { keeper } = ledger;
    const { addressText } = keeper;
    const known = this.byLedger.get(ledger);
    if (known) return known;
    return addressText ? this.find(addressText) : this.parameterOf(keeper as ObjectTarget);
  }

  private parameterOf(target: Target): Parameter {
    let parameter = this.byLedger.get(target.ledger);
    if (!parameter) {
      parameter = new Parameter(target, this.descriptions.of(target), this.owner);
      this.byLedger.set(target.ledger, parameter);
    }
    return parameter;
  }
}
