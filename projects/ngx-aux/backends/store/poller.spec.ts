import { Polling, memoryBackend } from '../public-api';
import { ON_SERVER, manualBackend, testStore } from '../spec-support/test-store';
import { sleep } from '../spec-support/waiting';

const pass = (ms: number) => jest.advanceTimersByTimeAsync(ms);

function polled(polling: Polling = { interval: 1000, threshold: 500 }, providers = [] as any[]) {
  const start = Date.now();
  const source = { times: [] as number[], paths: [] as string[], isFailing: false, value: 1 };
  const device = manualBackend({
    polling,
    async fetch(path) {
      source.times.push(Date.now() - start);
      source.paths.push(path);
      if (source.isFailing) throw new Error('Down.');
      return source.value;
    },
    async set(path, value) {
      await sleep(100);
      if (value === 'bad') throw new Error('Refused.');
      device.report(path, (source.value = value as number));
    },
  });
  return { source, ...testStore({ it: device.backend }, providers) };
}

function setVisibility(state: string) {
  jest.spyOn(document, 'visibilityState', 'get').mockReturnValue(state as never);
  document.dispatchEvent(new Event('visibilitychange'));
}

beforeEach(() => jest.useFakeTimers());
afterEach(() => jest.useRealTimers().restoreAllMocks());

it('polls at the smallest interval asked for, even below the threshold, while in use', async () => {
  const { store, watch, source } = polled();
  const slow = watch('it:x');
  const stopFast = store.onGet('it:x', jest.fn(), { interval: 100 });
  await pass(350);
  stopFast();
  await pass(2000);
  slow.stop();
  await pass(10_000);
  expect([source.times, slow.seen]).toEqual([[0, 100, 200, 300, 1300, 2300], [1]]);
  expect(jest.getTimerCount()).toBe(0);
});

it('is not put off when the clock is set back', async () => {
  const { store, watch, source } = polled();
  watch('it:x');
  await pass(0);
  jest.setSystemTime(Date.now() - 3_600_000);
  store.onGet('it:x', jest.fn());
  await pass(1000);
  expect(source.times).toHaveLength(2);
});

it('goes on after a poll that a hook has prevented', async () => {
  const { store, watch, source } = polled();
  let polls = 0;
  store.beforeRefetch('it:x', (context) => (context.preventRefresh = ++polls === 2));
  watch('it:x');
  await pass(3000);
  expect(source.times).toEqual([0, 2000, 3000]);
});

it('pauses while the tab is hidden, and catches up when it is shown', async () => {
  const { watch, source } = polled();
  watch('it:x');
  setVisibility('hidden');
  await pass(10_500);
  setVisibility('visible');
  await pass(1000);
  expect(source.times).toEqual([0, 10_500, 11_500]);
});

it('backs off on errors up to a minute, reports once, and recovers', async () => {
  jest.spyOn(Math, 'random').mockReturnValue(0);
  const { watch, source, errors } = polled();
  const { value } = watch('it:x');
  source.isFailing = true;
  await pass(125_000);
  expect([value.value, value.status(), errors]).toEqual([1, 'error', ['"it:x": Down.']]);
  source.isFailing = false;
  await pass(57_000);
  expect(source.times.map((ms) => ms / 1000)).toEqual([0, 1, 5, 13, 29, 61, 121, 181, 182]);
  expect(value.status()).toBe('live');
});

it.each([
  [false, [0, 1700]],
  [true, [0, 1000]],
])('with preventPospone %s, a write leaves polls at %j', async (preventPospone, times) => {
  const { store, watch, source } = polled();
  watch('it:x');
  await pass(600);
  void store.set('it:x', 2, { preventPospone });
  await pass(1200);
  expect(source.times).toEqual(times);
});

it('holds a refresh back until a write is done, and reads again after one that failed', async () => {
  const { store, changes, source } = polled({});
  const seen = changes('it:x');
  await pass(1000);
  void store.set('it:x', 2);
  void store.refresh('it:x');
  await pass(1000);
  store.set('it:x', 'bad').catch(jest.fn());
  await pass(1000);
  expect([source.times, seen]).toEqual([
    [0, 1100, 2100],
    [1, 2],
  ]);
});

it('skips a refresh within the threshold, unless it is forced', async () => {
  const { store, source } = polled();
  await Promise.all([store.refresh('it:x'), store.refresh('it:x')]);
  await pass(100);
  await store.refresh('it:x');
  await pass(100);
  await store.refresh('it:x', true);
  await pass(500);
  await store.refresh('it:x');
  expect(source.times).toEqual([0, 200, 700]);
});

it('shows a returning subscriber the cached value, and then reads again', async () => {
  const { watch, source } = polled();
  watch('it:x').stop();
  await pass(5000);
  source.value = 2;
  const { seen } = watch('it:x');
  await pass(0);
  expect([seen, source.times]).toEqual([
    [1, 2],
    [0, 5000],
  ]);
});

it('refreshes the addresses that match, in either spelling', async () => {
  const { store, watch, source } = polled();
  ['it:api/a', 'it:api/b', 'it:other'].forEach(watch);
  store.get('it:api/unused');
  await pass(0);
  source.paths = [];
  source.value = 2;
  await expect(store.refreshRegExp(/^it:\/\/api\//g, true)).resolves.toBe(true);
  await expect(store.refreshRegExp(/^it:api\/b/, true)).resolves.toBe(false);
  expect(source.paths).toEqual(['api/a', 'api/b', 'api/b']);
});

it('stops polling a backend that was replaced, and drops its late answer', async () => {
  const { store, watch, source } = polled();
  const { seen } = watch('it:x');
  store.registerBackend('it', memoryBackend({ x: 7 }));
  await pass(5000);
  expect([seen, source.times]).toEqual([[7], [0]]);
});

it('fetches once on a server, and leaves no timer', async () => {
  const { watch, source } = polled(undefined, [ON_SERVER]);
  watch('it:x');
  watch('none:x');
  await pass(100);
  expect([source.times, jest.getTimerCount()]).toEqual([[0], 0]);
});
