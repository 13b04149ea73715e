import { Injectable, inject } from '@angular/core';
import { getBackendValue, registerBackend } from '@deutschesoft/awml/src/backends.js';
import { WebSocketRPCBackend } from '@deutschesoft/awml/src/backends/websocket_rpc.js';
import { AuxStore, websocketBackend } from 'ngx-aux/backends';
import { Feed } from './feed';

/** Work on addresses, with no widgets. */
@Injectable({ providedIn: 'root' })
export class Addresses {
  private readonly store = inject(AuxStore);
  private readonly feed = inject(Feed);
  private heard = 0;
  private cycles = 0;
  private expected?: { count: number; done: () => void };

  /** Subscribes to `count` new addresses, reports a value to each, and unsubscribes. */
  cycle(count: number, times: number): number {
    this.heard = 0;
    while (times--) {
      const folder = `${++this.cycles}/`;
      const subscriptions = Array.from({ length: count }, (_, index) =>
        this.store.getBackendValue(`feed:${folder}${index}`).subscribe(this.hear),
      );
      for (let index = 0; index < count; index++) this.feed.observers.get(folder + index)?.next(1);
      for (const subscription of subscriptions) subscription.unsubscribe();
    }
    return this.heard;
  }

  /** Subscribes to a server's meters, through one peer's client and its own registry. */
  async listen(peer: string, url: string, meters: number): Promise<void> {
    const addresses = Array.from({ length: meters }, (_, index) => `server:meter/${index}`);
    const firstValues = this.expect(meters);
    if (peer === 'AWML') {
      const backend = new WebSocketRPCBackend({ url });
      await backend.waitOpen();
      registerBackend('server', backend as never);
      for (const address of addresses) getBackendValue(address).subscribe(this.hear);
    } else {
      this.store.registerBackend('server', websocketBackend({ url }));
      for (const address of addresses) this.store.getBackendValue(address).subscribe(this.hear);
    }
    await firstValues;
  }

  /** Resolves when subscribers have been given this many values. */
  expect(count: number): Promise<void> {
    this.heard = 0;
    return new Promise((done) => (this.expected = { count, done }));
  }

  private readonly hear = (): void => {
    if (++this.heard === this.expected?.count) this.expected.done();
  };
}
