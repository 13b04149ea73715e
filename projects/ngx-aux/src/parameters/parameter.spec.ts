import {
  Injector,
  computed,
  createEnvironmentInjector,
  EnvironmentInjector,
  signal,
} from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { AuxParameters, DynamicValue, injectParameter } from 'ngx-aux';
import { BehaviorSubject, Subject, of } from 'rxjs';
import { manualBackend, testStore } from '../../backends/spec-support/test-store';
import { microtasks, useClock, wait } from '../../spec-support/mount';
import { GAIN, LEVEL, surface } from '../../spec-support/parameters';

useClock();

function slow(more = {}) {
  const device = manualBackend(more);
  const made = testStore({ it: device.backend });
  return { ...made, device, parameter: TestBed.inject(AuxParameters).get<number>('it:x') };
}

describe.each([
  ['an address', () => 'desk:gain'],
  ['a signal', () => signal(-40)],
  ['a subject', () => new BehaviorSubject(-40)],
  ['a dynamic value', () => new DynamicValue(-40)],
])('%s', (_, make) => {
  it('is one parameter, which is read, set and held with no control', async () => {
    const { parameters, told } = surface();
    const target = make();
    const gain = parameters.get<number>(target);
    expect([parameters.get(target), parameters.get(gain)]).toEqual([gain, gain]);
    expect(await gain.read()).toBe(-40);
    await gain.set(-6);
    expect(gain.value()).toBe(-6);
    const hand = gain.grab();
    expect([hand.move(-5), gain.held(), gain.value()]).toEqual([true, true, -5]);
    hand.release();
    await wait(10);
    expect([gain.held(), await gain.read()]).toEqual([false, -5]);
    expect(told().map((it) => it.slice(2))).toEqual([
      [-6, -6],
      [-6, -5],
    ]);
  });

  it('obeys its guards', async () => {
    const gain = surface().parameters.get<number>(make());
    const lift = gain.limit({ max: -10 });
    await gain.set(0);
    expect(await gain.read()).toBe(-10);
    lift();
    const unlock = gain.lock();
    await expect(gain.set(0)).rejects.toThrow(/Cannot set .*It is locked/);
    unlock();
    await gain.set(0);
    expect(await gain.read()).toBe(0);
  });

  it('can be bound in place of its target', async () => {
    const { parameters, control, host, fixture } = surface(
      `<aux-knob min="-60" [auxConnect]="{ value: to() }" />`,
      { fields: { to: signal<unknown>(null) } },
    );
    const gain = parameters.get<number>(make());
    host.to.set(gain);
    fixture.detectChanges();
    expect(control().get()).toBe(-40);
    control().drag(-20);
    expect(gain.value()).toBe(-20);
  });
});

it('has one parameter for all spellings of an address', () => {
  const { parameters, store, gain } = surface();
  expect(parameters.get('desk://gain')).toBe(gain);
  expect(parameters.get(store.getBackendValue('desk:gain'))).toBe(gain);
  expect([gain.address, parameters.get(signal(1)).address]).toEqual(['desk:gain', undefined]);
});

it('gives the expected value while the device is slow', async () => {
  const { gain, store } = surface(GAIN, { delay: 500 });
  void gain.set(-6);
  expect([gain.value(), await gain.read(), store.get('desk:gain')]).toEqual([-6, -6, -40]);
});

it("speaks the description's units, while the store keeps the device's", async () => {
  const { gain, store, written, told } = surface('', {
    values: { gain: 0.5 },
    describe: { gain: LEVEL },
  });
  expect([await gain.read(), gain.description(), store.get('desk:gain')]).toEqual([
    -24,
    LEVEL,
    0.5,
  ]);
  await gain.set(-5.8);
  const hand = gain.grab();
  hand.move(12);
  hand.release();
  expect([written(), told().at(-1)]).toEqual([
    [0.75, 1],
    ['end', 'desk:gain', -6, 12],
  ]);
});

it('writes nothing until a late description says what the units are, and then in order', async () => {
  const described = new Subject();
  const { parameter, device } = slow({ describe: () => described });
  const sets = [parameter.set(-6), parameter.set(12)];
  await wait(1000);
  expect(device.log).toEqual([]);
  described.next(LEVEL);
  await Promise.all(sets);
  expect(device.log).toEqual(['set x 0.75', 'set x 1']);
});

describe('a write that crosses a reading, on a device that tells the writer nothing', () => {
  async function crossed() {
    const made = slow({ confirm: 'none' });
    made.parameter.follow();
    await made.parameter.set(12);
    made.device.report('x', -60);
    const read = jest.fn();
    void made.parameter.read().then(read);
    await wait(100);
    expect([made.parameter.state().pending, read.mock.calls]).toEqual([true, []]);
    return { ...made, read };
  }

  it.each([12, -60])('is pending until the next reading, of %d', async (value) => {
    const { parameter, device, read } = await crossed();
    const pending = computed(() => parameter.state().pending);
    expect(pending()).toBe(true);
    device.report('x', value);
    await wait(0);
    expect([pending(), read.mock.calls]).toEqual([false, [[value]]]);
  });

  it('is not pending for good if the device only pushes changes', async () => {
    const { parameter, read } = await crossed();
    await wait(3000);
    expect([parameter.state().pending, read.mock.calls]).toEqual([false, [[-60]]]);
  });
});

it('refuses to write in unknown units', async () => {
  const { parameter, device } = slow({ describe: () => new Promise(() => undefined) });
  const refused = expect(parameter.set(-6)).rejects.toThrow(/"it:x".*description has not come/);
  await wait(3000);
  await refused;
  expect(device.log).toEqual([]);
});

it.each([
  ['a description', { describe: () => ({ min: 0, max: 10, step: 1 }) }],
  [
    'a backend',
    { took: (_: string, written: any, reported: any) => Math.round(written) === reported },
  ],
])('takes a rounded report for the echo where %s says how the device rounds', (_, more) => {
  const { parameter, device, store } = slow({ ...more, confirm: 'report' });
  parameter.follow();
  device.report('x', 0);
  void store.set('it:x', 3.3);
  device.report('x', 7);
  expect(parameter.state().pending).toBe(true);
  device.report('x', 3);
  expect([parameter.state().pending, parameter.value()]).toEqual([false, 3]);
});

describe('read', () => {
  it('subscribes only for as long as it takes, and lets a hand go on from it', async () => {
    const { parameter, device } = slow();
    const read = parameter.read();
    await wait(800);
    device.report('x', 4);
    expect([await read, parameter.value()]).toEqual([4, 4]);
    const hand = parameter.grab();
    expect(hand.move(5)).toBe(true);
    hand.release();
    await wait(1);
    expect(device.log).toEqual(['observe x', 'set x 5', 'unobserve x']);
  });

  it('waits out an outage', async () => {
    const { gain, device } = surface(GAIN);
    device.goOffline();
    device.emit('gain', -3);
    const read = gain.read();
    await wait(1000);
    device.goOnline();
    expect(await read).toBe(-3);
  });

  it('fetches a polled value afresh', async () => {
    let value = 1;
    const { parameter } = slow({ polling: {}, fetch: async () => value++ });
    expect(await parameter.read()).toBe(1);
    await wait(1000);
    expect(await parameter.read()).toBe(2);
  });

  it('tells no value, an error and silence apart', async () => {
    const { parameter, device } = slow();
    const empty = parameter.read();
    device.report('x', undefined);
    expect(await empty).toBeUndefined();
    await wait(1);
    const failed = parameter.read();
    device.observers.get('x')!.error(new Error('No such path'));
    await expect(failed).rejects.toThrow('Cannot read "it:x": No such path');
    await wait(1);
    const silent = expect(parameter.read()).rejects.toThrow('no current value within 3000 ms');
    await wait(3000);
    await silent;
  });

  it("waits for a subject's first value, and reads what cannot be written", async () => {
    const { parameters } = surface();
    const subject = new Subject<number>();
    const read = parameters.get(subject).read();
    subject.next(3);
    expect([await read, await parameters.get(of(2)).read()]).toEqual([3, 2]);
    await expect(parameters.get(of(2)).set(1)).rejects.toThrow('can only be read');
  });
});

describe('as signals', () => {
  it('a computed follows the value, the hand and the description', () => {
    const { gain, device, control } = surface(GAIN);
    const all = computed(() => [gain.value(), gain.held(), gain.description()?.unit]);
    expect(all()).toEqual([-40, false, undefined]);
    device.emit('gain', -30);
    expect(all()).toEqual([-30, false, undefined]);
    control().grab();
    expect(all()).toEqual([-30, true, undefined]);
    device.setDescription('gain', { unit: 'dB' });
    expect(all()).toEqual([-30, true, 'dB']);
  });

  it('injectParameter follows its target for as long as its caller lives', async () => {
    const { device } = slow({ describe: () => LEVEL });
    const injector = createEnvironmentInjector([], TestBed.inject(EnvironmentInjector));
    const address = signal<string | null>('it:a');
    const level = injectParameter<number>(() => address(), { injector });
    expect([level.value(), level.state().waiting, level.description()]).toEqual([
      undefined,
      true,
      LEVEL,
    ]);
    device.report('a', 0.75);
    expect([level.value(), level.text(), level.state().waiting]).toEqual([
      -6,
      expect.stringMatching(/^-6.* dB$/),
      false,
    ]);
    void level.parameter()!.set(0);
    expect([level.value(), level.state().pending]).toEqual([0, true]);
    device.host.setStatus('offline');
    expect(level.state().stale).toBe(true);
    address.set('it:b');
    expect(level.value()).toBeUndefined();
    injector.destroy();
    expect(device.log.filter((it) => /observe/.test(it))).toEqual([
      'observe a',
      'observe b',
      'unobserve a',
      'unobserve b',
    ]);
  });

  it('lets go of the description too', () => {
    const described = new BehaviorSubject(LEVEL);
    slow({ describe: () => described });
    const injector = createEnvironmentInjector([], TestBed.inject(EnvironmentInjector));
    const { description, value, state } = injectParameter('it:x', { injector });
    expect([description(), value(), state().waiting, described.observed]).toEqual([
      LEVEL,
      undefined,
      true,
      true,
    ]);
    injector.destroy();
    expect(described.observed).toBe(false);
  });

  it('takes a writable signal for the target itself', async () => {
    surface();
    const source = signal(1);
    const { value } = injectParameter(source, { injector: TestBed.inject(Injector) });
    source.set(2);
    await microtasks();
    expect(value()).toBe(2);
  });
});

it('names each mistake', async () => {
  const { parameters, gain } = surface('', {
    describe: { meter: { readonly: true }, on: { type: 'switch' } },
  });
  expect(() => parameters.get(5 as never)).toThrow(/address, an observable or a signal, not .*5/);
  expect(() => parameters.get('gain')).toThrow('malformed');
  expect(() => parameters.get('desk:gain', { min: 0, max: 1, law: 'log' })).toThrow(
    /"desk:gain".*log/,
  );
  expect(() => parameters.lock('desk')).toThrow('such as "desk:"');
  expect(() => gain.limit({ maximum: 0 } as never)).toThrow(/Cannot limit "desk:gain".*"maximum"/);
  expect(() => gain.limit({ max: NaN })).toThrow('"max" must be a number');
  expect(() => gain.limit({ min: 1, max: 0 })).toThrow('is above');
  expect(() => parameters.get('desk:on').limit({ max: 0 })).toThrow('Use lock()');
  expect(() => gain.grab({ throttle: -1 })).toThrow('"throttle"');
  expect(() => gain.set(1, { author: 'me' as never })).toThrow('An author is');
  await expect(gain.set(NaN)).rejects.toThrow('not NaN');
  await expect(parameters.get('desk:meter').set(1)).rejects.toThrow('read-only');
  const hand = gain.grab();
  hand.release();
  expect(() => hand.move(1)).toThrow(/Cannot move "desk:gain".*released/);
});
