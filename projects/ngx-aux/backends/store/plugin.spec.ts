import { OnGetPlugin, memoryBackend } from '../public-api';
import { ON_SERVER, testStore } from '../spec-support/test-store';
import { sleep } from '../spec-support/waiting';

function counters() {
  let counts: Record<string, number> = {};
  return {
    name: 'counters',
    regex: /^count:\/\//,
    getResource: (resource) => void (resource['key'] = resource.url.slice(8)),
    get: (resource) => counts[resource['key'] as string] ?? 0,
    set: (resource) => void (counts[resource['key'] as string] = resource.value as number),
    commands: { add: (url, n: number) => (counts[url.slice(8)] = (counts[url.slice(8)] ?? 0) + n) },
    save: () => counts,
    load: (state) => void (counts = state as typeof counts),
    saveResource: (url, saved) => void (saved['savedKey'] = url.slice(8)),
    loadResource: (resource) => void (resource['key'] = resource['savedKey']),
  } satisfies OnGetPlugin;
}

afterEach(() => jest.useRealTimers());

it('makes a backend that reads, writes and runs commands, for earlier subscribers too', async () => {
  const { store, watch } = testStore();
  const { seen } = watch('count:a');
  const backend = store.registerPlugin(counters());
  await store.set('count://a', 5);
  expect(store.command('count://a', 'add', 2)).toBe(7);
  expect([seen, store.get('count://b')]).toEqual([[0, 5, 7], 0]);
  expect(store.getBackend('counters')).toBe(backend);
});

it('gives an address to the latest plugin that matches, and back when that is removed', () => {
  const { store, watch } = testStore({ fast: memoryBackend({ a: 'memory', b: 'memory' }) });
  const [a, b] = [watch('fast://a'), watch('fast://b')];
  store.registerPlugin({ regex: /a$/g, get: () => 'first' });
  store.registerPlugin({ name: 'second', regex: /^fast:\/\/a/, get: () => 'second' });
  store.unregisterBackend('second');
  expect([a.seen, b.seen]).toEqual([['memory', 'first', 'second', 'first'], ['memory']]);
  expect(store.get('no-colon-a')).toBe('first');
});

it('refreshes with the options of the hooks, and polls when asked', async () => {
  jest.useFakeTimers();
  const { store, changes } = testStore();
  let count = 0;
  store.registerPlugin({ regex: /^tick:/, refresh: async (_, step) => (count += step as number) });
  store.beforeRefetch('tick:x', (context) => (context.options = 10));
  const seen = changes('tick:x', { interval: 100 });
  await jest.advanceTimersByTimeAsync(250);
  expect([seen, store.get('tick:x')]).toEqual([[10, 20, 30], 30]);
});

it('keeps the old value when a write fails, at once or later', async () => {
  const { store, changes } = testStore();
  const set: OnGetPlugin['set'] = ({ value }) =>
    value === 'now' ? JSON.parse('{') : value === 'later' && sleep(1).then(() => JSON.parse('{'));
  store.registerPlugin({ regex: /^p:/, set });
  await store.set('p:x', 'kept');
  await expect(store.set('p:x', 'now')).rejects.toThrow('JSON');
  await expect(store.set('p:x', 'later')).rejects.toThrow('JSON');
  expect(changes('p:x')).toEqual(['kept']);
});

it('cleans dropped resources, unless the plugin objects or they are its only data', async () => {
  const { store, watch } = testStore();
  const [made, cleaned] = [[] as string[], [] as string[]];
  store.registerPlugin({ regex: /^data:/ });
  store.registerPlugin({
    regex: /^p:/,
    getResource: ({ url }) => void made.push(url),
    clean: ({ url }) => cleaned.push(url) > 0 && url === 'p://kept',
  });
  await store.set('data:x', 1);
  for (const address of ['p:kept', 'p:gone']) watch(address).stop();
  store.get('p:read');
  for (let i = 0; i < 2000; i++) store.get(`other:${i}`);
  expect(cleaned).toEqual(['p://kept', 'p://gone', 'p://read']);
  ['p:kept', 'p:gone'].forEach(watch);
  expect([made.slice(3), store.get('data:x')]).toEqual([['p://gone'], 1]);
});

it('saves and loads its state and its resources', async () => {
  const first = testStore().store;
  first.registerPlugin(counters());
  await first.set('count://a', 5);
  const snapshot = JSON.parse(JSON.stringify(first.save()));

  const { store, changes } = testStore();
  store.registerPlugin(counters());
  const seen = changes('count://a');
  store.load(snapshot);
  store.command('count://a', 'add', 1);
  expect(seen).toEqual([0, 5, 6]);
});

it('leaves a resource out of a snapshot if the plugin sets preventSave', async () => {
  const { store } = testStore();
  store.registerPlugin({
    name: 'p',
    regex: /^p:/,
    saveResource: (url, saved) => void (url === 'p://token' && (saved['preventSave'] = true)),
  });
  await Promise.all([store.set('p:token', 'secret'), store.set('p:name', 'Ada')]);
  expect(store.save().backends).toEqual({ p: { resources: { 'p://name': { value: 'Ada' } } } });
});

it('does not fetch again what a server has fetched, and is started only there', async () => {
  const plugin = { name: 'p', regex: /^p:/, start: jest.fn(), refresh: jest.fn(async () => 1) };
  const server = testStore({}, [ON_SERVER]).store;
  server.registerPlugin(plugin);
  await server.waitUntil('p:x');
  const snapshot = server.save();

  const { store, changes } = testStore();
  store.load(snapshot);
  store.registerPlugin(plugin);
  expect(changes('p:x')).toEqual([1]);
  expect([plugin.start.mock.calls.length, plugin.refresh.mock.calls.length]).toEqual([1, 1]);
});

it.each([
  [{ name: 'p' }, 'needs a "regex"'],
  [{ regex: /a/, get: 5 }, `The plugin's "get" must be a function`],
  [undefined, 'needs a "regex"'],
])('refuses the plugin %j', (plugin, problem) => {
  expect(() => testStore().store.registerPlugin(plugin as never)).toThrow(problem);
});
