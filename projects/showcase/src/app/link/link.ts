import { Injectable, effect, inject, untracked } from '@angular/core';
import { AuxStore, injectValue, websocketBackend } from 'ngx-aux/backends';
import { AuxUndo } from 'ngx-aux/mixing';
import { Subject } from 'rxjs';
import { PageMixer } from '../audio/page-mixer';
import { delayed } from './delayed';

export const USES_SERVER = 'sessionStorage:ngx-aux-showcase/uses-server';
export const ROUND_TRIP = 'sessionStorage:ngx-aux-showcase/round-trip';

const PORT = Number(new URLSearchParams(location.search).get('port') ?? 8080);
const mixerServer = websocketBackend({ url: `ws://localhost:${PORT}` });

/** Decides what stands behind the addresses that start with `mixer:`. */
@Injectable({ providedIn: 'root' })
export class Link {
  private readonly store = inject(AuxStore);
  readonly pageMixer = inject(PageMixer);
  readonly usesServer = injectValue<boolean>(USES_SERVER, { first: false });
  readonly roundTrip = injectValue<number>(ROUND_TRIP, { first: 0 });
  readonly status = this.store.getBackendStatus('mixer');
  /** Emits just before the mixer or its delay changes. */
  readonly switching = new Subject<void>();

  constructor() {
    // A control looks as if it were waiting until its address has a value.
    void this.store.set(USES_SERVER, this.usesServer());
    void this.store.set(ROUND_TRIP, this.roundTrip());

    // One mixer must never get the other's steps.
    const undo = inject(AuxUndo);
    effect(() => {
      this.usesServer();
      undo.clear();
    });

    effect(() => {
      const [usesServer, roundTrip] = [this.usesServer(), this.roundTrip()];
      untracked(() => {
        this.switching.next();
        if (usesServer) this.pageMixer.stop();
        this.store.registerBackend('mixer', () =>
          delayed(usesServer ? mixerServer() : this.pageMixer, roundTrip),
        );
      });
    });
  }
}
