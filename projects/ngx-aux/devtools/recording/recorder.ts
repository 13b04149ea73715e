import { DestroyRef, Injectable, inject } from '@angular/core';
import { ɵAuxPage as AuxPage, ɵJOURNAL as JOURNAL, ɵsameValue as sameValue } from 'ngx-aux';
import { AuxStore } from 'ngx-aux/backends';
import { Subject } from 'rxjs';
import { Host, Ledger, LedgerEvent } from '../reading/internals';
import { Activity, Failure, Message } from './activity';

/** The last error of each key, and under no key that of the directive. */
export type Failures = ReadonlyMap<string | undefined, Failure>;

/** Notes the ledgers' reports and writes, and the bindings' errors, for as long as its inspector lives. */
@Injectable()
export class Recorder {
  private readonly store = inject(AuxStore);
  private readonly activities = new WeakMap<Ledger, Activity>();
  private readonly failures = new WeakMap<object, Failures>();
  private serial = 0;

  constructor() {
    const journal = inject(JOURNAL);
    const stop = journal.subscribe((event, ledger) => this.hear(event, ledger));
    const errors = (new AuxPage()['rendering'].bindingErrors ??= new Subject());
    const noting = errors.subscribe(
      ({ host, cause, key }: { host: object; cause: unknown; key?: string }) =>
        this.failures.set(
          host,
          new Map(this.failuresOf(host as Host)).set(key, { cause, at: Date.now() }),
        ),
    );
    journal.reportListeners++;
    inject(DestroyRef).onDestroy(() => {
      journal.reportListeners--;
      stop();
      noting.unsubscribe();
    });
  }

  activityOf(ledger: Ledger): Activity | undefined {
    return this.activities.get(ledger);
  }

  /** In development a host keeps its own, and so also those from before the inspector. */
  failuresOf(host: Host): Failures | undefined {
    return 'failures' in host ? host.failures : this.failures.get(host);
  }

  /** The last error of a backend that belonged to no one address. */
  failureOf(backend: string): Failure | undefined {
    return this.store['registry'].get(backend)?.failure;
  }

  private hear(event: LedgerEvent, ledger: Ledger): void {
    if (event.kind === 'report') {
      const { roundTrip } = this.note(ledger, 'report', event.value);
      if (!event.isFirstReading)
        roundTrip.heard(event.value, !sameValue(event.value, ledger.reported));
    } else if (event.kind === 'write') {
      this.note(ledger, 'write', event.write.value).roundTrip.wrote(event.write);
    } else if (event.kind === 'progress') {
      const { state, error: cause } = event.write;
      if (state === 'refused')
        this.note(ledger, 'refusal', cause).failure = { cause, at: Date.now() };
      this.activityOf(ledger)?.roundTrip.progressed(event.write);
    }
  }

  private note(ledger: Ledger, kind: Message['kind'], value: unknown): Activity {
    let activity = this.activities.get(ledger);
    if (!activity) this.activities.set(ledger, (activity = new Activity()));
    activity.add({ kind, value, at: Date.now(), serial: ++this.serial });
    return activity;
  }
}
