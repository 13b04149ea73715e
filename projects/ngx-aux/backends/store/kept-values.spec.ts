// Values that have more to them than data, and whose data JSON writes in full.
import { HttpResponse, provideHttpClient, withInterceptors } from '@angular/common/http';
import { computed } from '@angular/core';
import { of } from 'rxjs';
import {
  dottedBackend,
  historyBackend,
  httpBackend,
  localStorageBackend,
  memoryBackend,
} from '../public-api';
import { manualBackend, testStore } from '../spec-support/test-store';

class Gate {
  gain = 1;
  readonly format = () => `${this.gain} dB`;
  get isOpen() {
    return this.gain > 0;
  }
  on() {
    return this;
  }
  close() {
    return this;
  }
  subscribe() {
    return this;
  }
}
class Tagged {
  gain = 1;
  readonly [Symbol.toStringTag] = 'Tagged';
}
class Announcing extends EventTarget {
  gain = 1;
}
class Bypass {
  apply(sample: number) {
    return sample;
  }
}
class Strip {
  group: { master: Strip } = { master: this };
  toJSON(key: string) {
    return key === 'master' ? { id: 1 } : { group: this.group };
  }
}

const format = () => 'dB';

const KEPT: [what: string, value: unknown, json: unknown][] = [
  ['a method', { gain: 1, format }, { gain: 1 }],
  ['only a method', { format }, {}],
  ['a method deep inside', { eq: [{ gain: 1, format }] }, { eq: [{ gain: 1 }] }],
  ['a symbol', { gain: 1, brand: Symbol() }, { gain: 1 }],
  ['a computed signal', { gain: 1, label: computed(() => '1 dB') }, { gain: 1 }],
  ['an undefined field', { gain: 1, pan: undefined }, { gain: 1 }],
  ['an instance with methods', new Gate(), { gain: 1 }],
  ['an instance with a tag', new Tagged(), { gain: 1 }],
  ['an instance that has listeners', new Announcing(), { gain: 1 }],
  ['an instance with no state', { effect: new Bypass() }, { effect: {} }],
  ['an array with a field', Object.assign([1], { byName: new Map() }), [1]],
  ['a toJSON that ends a cycle', new Strip(), { group: { master: { id: 1 } } }],
  ['a toJSON that hides a Map', { bands: new Map(), toJSON: () => ({ gain: 1 }) }, { gain: 1 }],
];

afterEach(() => localStorage.clear());

describe.each(KEPT)('a value with %s', (_, value, json) => {
  it('is written to storage and by HTTP', async () => {
    const bodies: unknown[] = [];
    const { store, errors } = testStore({ kept: localStorageBackend(), http: httpBackend() }, [
      provideHttpClient(
        withInterceptors([({ body }) => (bodies.push(body), of(new HttpResponse()))]),
      ),
    ]);
    await store.set('kept:x', value);
    await store.set('/x', value);
    const text = JSON.stringify(json);
    expect([localStorage.getItem('x'), bodies, errors]).toEqual([text, [text], []]);
  });

  it('is in a snapshot, wherever the store has it', async () => {
    const device = manualBackend();
    const { store, watch, errors } = testStore({
      fast: memoryBackend(),
      dotted: dottedBackend(),
      history: historyBackend(),
      device: device.backend,
      own: manualBackend({ save: () => value }).backend,
    });
    store.registerPlugin({ name: 'plugin', regex: /^p:/ });
    for (const place of ['fast:', 'dotted:', 'history:', 'p://']) {
      await store.set(`${place}x`, value);
    }
    watch('device:x');
    device.report('x', value);
    expect([store.save(), errors]).toEqual([
      {
        version: 1,
        backends: {
          fast: { x: json },
          dotted: { x: json },
          history: { x: { values: [json], index: 0 } },
          own: json,
          plugin: { resources: { 'p://x': { value: json } } },
        },
        values: { 'device://x': json },
      },
      [],
    ]);
  });
});
