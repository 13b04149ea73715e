import { Component, Injector, effect, inject, input, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { AuxStore, InjectValueOptions, injectValue, memoryBackend } from '../public-api';
import { manualBackend, testStore } from '../spec-support/test-store';

const valueOf = (address: string | (() => string | null), options?: InjectValueOptions<unknown>) =>
  injectValue(address, { ...options, injector: TestBed.inject(Injector) });

@Component({
  selector: 'app-strip',
  template: `{{ gain() }} {{ store.getBackendValue(address()).status() }} {{ link() }}`,
})
class Strip {
  readonly address = input.required<string>();
  readonly store = inject(AuxStore);
  readonly gain = injectValue(this.address, { first: '?' });
  readonly link = this.store.getBackendStatus('it');
}

it('shows a value and both statuses in a template, and unsubscribes with it', async () => {
  const device = manualBackend();
  testStore({ it: device.backend });
  const fixture = TestBed.createComponent(Strip);
  const text = async () => (await fixture.whenStable(), fixture.nativeElement.textContent);
  fixture.componentRef.setInput('address', 'it:a');
  expect(await text()).toBe('? waiting online');
  device.report('a', 1);
  expect(await text()).toBe('1 live online');
  device.host.setStatus('offline');
  expect(await text()).toBe('1 stale offline');
  fixture.componentRef.setInput('address', 'it:b');
  await text();
  fixture.destroy();
  expect(device.log).toEqual(['observe a', 'unobserve a', 'observe b', 'unobserve b']);
});

it('has the value at once, and that of a new address at the very next read', async () => {
  const { store } = testStore({ m: memoryBackend({ a: 1, b: 2 }) });
  const address = signal<string | null>('m:a');
  const [fixed, moving] = [valueOf('m:a'), valueOf(address, { first: 0 })];
  expect([fixed(), moving()]).toEqual([1, 1]);
  const values = ['m:b', 'm:unset', 'm:b', null].map((next) => (address.set(next), moving()));
  expect(values).toEqual([2, 0, 2, 0]);
  await store.set('m:a', undefined);
  expect(fixed()).toBeUndefined();
});

it.each([
  [false, 1],
  [true, 0],
])('with firstIfUrlChanges %s shows %s until the new value comes', (firstIfUrlChanges, shown) => {
  const device = manualBackend();
  testStore({ it: device.backend });
  const address = signal('it:a');
  const value = valueOf(address, { first: 0, firstIfUrlChanges });
  TestBed.tick();
  device.report('a', 1);
  address.set('it:b');
  expect(value()).toBe(shown);
  device.report('a', 5);
  device.report('b', 2);
  expect(value()).toBe(2);
});

it('gives `first` to get while it lasts, and to no other subscriber', () => {
  const { store, changes } = testStore({ m: memoryBackend() });
  const address = signal('m:a');
  const [one, two] = [valueOf(address, { first: 1 }), valueOf(address, { first: 2 })];
  expect([one(), two(), valueOf('m:a')(), changes('m:a')]).toEqual([1, 2, undefined, []]);
  expect(store.get('m:a')).toBe(1);
  address.set('m:b');
  TestBed.tick();
  expect([store.get('m:a'), store.get('m:b')]).toEqual([undefined, 1]);
});

it('lets an effect write without depending on what hooks and subscribers read', () => {
  const { store } = testStore({ m: memoryBackend() });
  const other = signal(0);
  store.beforeSet('m:a', () => other());
  const value = valueOf('m:a');
  let runs = 0;
  effect(() => void store.set('m:a', ++runs), { injector: TestBed.inject(Injector) });
  TestBed.tick();
  other.set(1);
  TestBed.tick();
  expect(value()).toBe(1);
});

it('refuses a malformed address, and a call with no injector', () => {
  testStore();
  expect(() => valueOf('gain')).toThrow('"gain" is malformed');
  expect(() => injectValue('m:a')).toThrow('injection context');
});
