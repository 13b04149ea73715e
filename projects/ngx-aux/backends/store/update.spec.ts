import { SimulatedDevice } from '../../../devices/simulated-device';
import { useClock, wait } from '../../spec-support/mount';
import { dottedBackend, historyBackend, memoryBackend } from '../public-api';
import { manualBackend, testStore } from '../spec-support/test-store';

useClock();

const addOne = (value = 100) => value + 1;

describe.each(['reply', 'report', 'none'] as const)('with confirm: %s', (manner) => {
  it.each([true, false])('builds on the writes before it; subscribed: %s', async (isSubscribed) => {
    const device = new SimulatedDevice({ manner, roundTrip: 800 }, 0);
    const { store, watch } = testStore({
      it: {
        confirm: manner,
        observe: (_, observer) => device.observe(observer.next),
        set: (_, value) => device.set(value as number),
      },
    });
    if (isSubscribed) watch('it:x');
    if (isSubscribed) await wait(800);
    for (const pause of [0, 500, 500, 500, 10_000]) {
      void store.update('it:x', addOne);
      await wait(pause);
    }
    expect(device.written).toEqual([1, 2, 3, 4, 5]);
    expect([store.getBackendValue('it:x').status(), jest.getTimerCount()]).toEqual([
      isSubscribed ? 'live' : 'idle',
      0,
    ]);
  });
});

it('changes data at hand at once, and gives `undefined` for none', () => {
  const { store } = testStore({ it: memoryBackend({ x: 0 }) });
  for (const address of ['it:x', 'it:x', 'it:y', 'it:y']) void store.update(address, addOne);
  expect([store.get('it:x'), store.get('it:y')]).toEqual([2, 102]);
});

it.each([true, false])(
  'sees changes that went around its address; subscribed: %s',
  (isSubscribed) => {
    const { store, watch } = testStore({
      tree: dottedBackend({ a: { b: 1 } }),
      steps: historyBackend(),
    });
    if (isSubscribed) ['tree:a.b', 'steps:x'].forEach(watch);
    void store.set('tree:a.b', 1);
    void store.set('tree:a', { b: 5 });
    [1, 2, 2].forEach((value) => store.set('steps:x', value));
    store.command('steps:x', 'undo');
    ['tree:a.b', 'steps:x'].forEach((address) => store.update(address, addOne));
    expect([store.get('tree:a.b'), store.get('steps:x')]).toEqual([6, 2]);
  },
);

it('builds on a debounced write, and not on a refused one', async () => {
  const { store } = testStore({ it: memoryBackend({ x: 0 }) });
  const written: unknown[] = [];
  store.beforeSet('it:x', ({ value }) => (value === 50 ? JSON.parse('{') : written.push(value)));
  await expect(store.set('it:x', 50)).rejects.toThrow();
  [1, 2, 3].forEach(() => store.update('it:x', addOne, { debounce: 100 }));
  await wait(100);
  expect(written).toEqual([3]);
});

it('is replaced by a value that is set while it waits, and settles with its answer', async () => {
  const set = jest.fn(() => 'done');
  const device = manualBackend({ set });
  const { store } = testStore({ it: device.backend });
  const answers = Promise.all([store.update('it:x', addOne), store.set('it:x', 7)]);
  device.report('x', 0);
  expect([await answers, set.mock.calls]).toEqual([['done', 'done'], [['x', 7]]]);
});

it('writes nothing, and says why, if it cannot know the value', async () => {
  const device = manualBackend();
  const { store, errors } = testStore({ it: device.backend, fast: memoryBackend({ x: 0 }) });
  const problems = [
    store.update('it:silent', addOne),
    store.update('it:wrong', addOne),
    store.update('none:x', addOne),
    store.update('fast:x', () => JSON.parse('{')),
    store.update('fast:x', async () => 1),
  ].map((answer) => answer.catch((error) => error.message));
  device.observers.get('wrong')!.error('No such path.');
  await wait(3000);
  expect(await Promise.all(problems)).toEqual([
    'Cannot update "it:silent": It had no value to change within 3000 ms.',
    'Cannot update "it:wrong": No such path.',
    expect.stringContaining('Cannot update "none:x": There is no backend'),
    expect.stringMatching(/^Cannot update "fast:x": .*JSON/),
    'Cannot update "fast:x": The change must give the new value, not a promise.',
  ]);
  expect([device.log, errors]).toEqual([
    ['observe silent', 'observe wrong', 'unobserve wrong', 'unobserve silent'],
    [],
  ]);
  expect(() => store.update('fast:x', 1 as never)).toThrow('The change must be a function');
});

describe('a stale value', () => {
  function afterOutage() {
    const device = manualBackend();
    const world = testStore({ it: device.backend });
    world.watch('it:x');
    device.report('x', 75);
    device.host.setStatus('offline');
    return { ...world, device, written: () => device.log.filter((it) => it.startsWith('set')) };
  }

  it('is not built on: the update waits for the next report', async () => {
    const { store, device, written } = afterOutage();
    device.host.setStatus('online');
    const updates = [store.update('it:x', addOne), store.update('it:x', addOne)];
    await wait(100);
    device.report('x', 10);
    await Promise.all(updates);
    expect(written()).toEqual(['set x 11', 'set x 12']);
  });

  it.each(['link', 'device'])('fails the update if the %s stays away', async (what) => {
    const { store, device, written } = afterOutage();
    if (what === 'device') {
      device.host.setStatus('online');
      device.report('x', 75);
      device.observers.get('x')!.setStale!(true);
    }
    const update = expect(store.update('it:x', addOne)).rejects.toThrow('no current value');
    await wait(3000);
    await update;
    expect(written()).toEqual([]);
  });

  it('is fetched again after a poll has failed', async () => {
    const answers = [() => 75, () => Promise.reject(new Error('Down.')), () => 10];
    const device = manualBackend({ polling: { interval: 1000 }, fetch: () => answers.shift()!() });
    const { store, watch } = testStore({ it: device.backend });
    watch('it:x');
    await wait(1100);
    await store.update('it:x', addOne);
    expect(device.log.at(-1)).toBe('set x 11');
  });
});
