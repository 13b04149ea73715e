import { Injectable, OnDestroy, inject } from '@angular/core';
import {
  ɵAuxRendering as AuxRendering,
  ɵDirectiveHost as DirectiveHost,
  ɵLedger as Ledger,
  ɵWrite as Write,
  ɵhasMethod as hasMethod,
  ɵkeepFailure as keepFailure,
} from 'ngx-aux';
import { AuxStore } from 'ngx-aux/backends';
import { Activity, Failure, Message, latestOf } from './activity';
import { tap } from './tap';

/** Notes reports, writes and errors for as long as its inspector lives. It changes none of them. */
@Injectable()
export class Recorder implements OnDestroy {
  private readonly store = inject(AuxStore);
  private readonly activities = new WeakMap<Ledger, Activity>();
  private readonly storeFailures = new Map<string, Failure>();
  private readonly untaps = inject(AuxRendering).isBrowser ? this.listen() : [];
  private serial = 0;

  activityOf(ledger: Ledger): Activity | undefined {
    return this.activities.get(ledger);
  }

  /** The last error of a backend that belonged to no one address. */
  failureOf(backend: string): Failure | undefined {
    const noted: Failure | undefined = this.store['registry'].get(backend)?.failure;
    return latestOf(noted, this.storeFailures.get(`Backend "${backend}"`));
  }

  ngOnDestroy(): void {
    for (const untap of this.untaps) untap();
  }

  private listen(): (() => void)[] {
    return [
      tap(Ledger.prototype, 'report', (ledger, [value, isFirstReading], report) => {
        const activity = this.note(ledger, 'report', value);
        if (!isFirstReading) activity.roundTrip.heard(value, ledger.reported);
        report.call(ledger, value, isFirstReading);
      }),
      tap(Ledger.prototype, 'write', (ledger, [value, terms, send], write) =>
        write.call(ledger, value, terms, (record) => this.send(ledger, record, send)),
      ),
      // In development a host does this by itself, so that earlier errors are known too.
      tap(DirectiveHost.prototype, 'report', (host, [cause, key], report) => {
        keepFailure(host, cause, key);
        report.call(host, cause, key);
      }),
      tap(this.store['environment'], 'report', (environment, [place, cause], report) => {
        if (/^Backend /.test(`${place}`))
          this.storeFailures.set(`${place}`, { cause, at: Date.now() });
        report.call(environment, place, cause);
      }),
    ];
  }

  private send(ledger: Ledger, write: Write, send: (write: Write) => unknown): unknown {
    const activity = this.note(ledger, 'write', write.value);
    const replied = activity.roundTrip.wrote(write);
    const refused = (cause: unknown): void => {
      this.note(ledger, 'refusal', cause).failure = { cause, at: Date.now() };
    };
    try {
      const answer = send(write);
      if (!hasMethod(answer, 'then')) return answer;
      // Passed on in its place, since a thenable may do its work each time that it is asked.
      const promise = Promise.resolve(answer);
      promise.then(replied, refused);
      return promise;
    } catch (error) {
      refused(error);
      throw error;
    }
  }

  private note(ledger: Ledger, kind: Message['kind'], value: unknown): Activity {
    let activity = this.activities.get(ledger);
    if (!activity) this.activities.set(ledger, (activity = new Activity()));
    activity.add({ kind, value, at: Date.now(), serial: ++this.serial });
    return activity;
  }
}
