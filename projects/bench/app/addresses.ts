import { Injectable, inject } from '@angular/core';
import { getBackendValue, registerBackend } from '@deutschesoft/awml/src/backends.js';
import { WebSocketRPCBackend } from '@deutschesoft/awml/src/backends/websocket_rpc.js';
import { AuxStore, dottedBackend, websocketBackend } from 'ngx-aux/backends';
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

  /** Fills new dotted objects key by key, and gives the number of keys that they then have. */
  fill(count: number, times: number): number {
    let keys = 0;
    while (times--) {
      this.store.registerBackend('dotted', dottedBackend());
      for (let key = 0; key < count; key++) void this.store.set(`dotted:desk.k${key}`, key);
      keys += Object.keys(this.store.get<object>('dotted:desk') ?? {}).length;
    }
    return keys;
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
