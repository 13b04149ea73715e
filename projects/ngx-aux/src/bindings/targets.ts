import { Injectable, Injector, NgZone, OnDestroy, inject } from '@angular/core';
import { hasMethod } from '../errors/checks';
import { Ledger } from '../hold/ledger';
import { Target } from '../hold/target';
import { AUX_ADDRESSES, AddressedValue } from './addresses';
import { AUX_CONFIG } from './config';
import { JOURNAL } from './journal';
import { ObjectTarget, TargetContext } from './object-target';

declare const ngDevMode: unknown;

/** Gives all controls of an application that are bound to one object the same ledger. */
@Injectable({ providedIn: 'root' })
export class Targets implements OnDestroy {
  private readonly targets = new WeakMap<object, ObjectTarget>();
  private readonly context: TargetContext = {
    zone: inject(NgZone),
    config: inject(AUX_CONFIG),
    journal: inject(JOURNAL),
    standing: new Set(),
  };

  /**
   * @param label Names the target in a message, since an object has no address.
   * @param injector The place of whoever asks, where a route may have provided the backends.
   */
  find(named: string | object, label: string, injector: Injector): Target {
    if (typeof named !== 'string') return this.of(named, label);
    const targetAt = injector.get(AUX_ADDRESSES, null);
    if (targetAt) return targetAt(named);
    const place =
      typeof ngDevMode === 'undefined' || ngDevMode
        ? ` from 'ngx-aux/backends' in the application's providers`
        : '';
    throw new Error(`"${named}" is an address, which needs provideAuxBackends()${place}.`);
  }

  of(object: object, label: string): Target {
    const { target: address } = object as Partial<AddressedValue>;
    if (address?.ledger instanceof Ledger) return address;
    const target = this.targets.get(object) ?? new ObjectTarget(object, label, this.context);
    // Others have no writes to share, and may be cold: each control gets its own subscription.
    if (hasMethod(object, 'set') || hasMethod(object, 'next')) this.targets.set(object, target);
    return target;
  }

  ngOnDestroy(): void {
    this.context.standing?.forEach((target) => target.close());
    // Controls may be destroyed after this.
    this.context.standing = undefined;
  }
}
