import { dottedBackend, localStorageBackend, memoryBackend } from '../public-api';
import { manualBackend, testStore } from '../spec-support/test-store';
import { sleep } from '../spec-support/waiting';

const fast = () => testStore({ fast: memoryBackend({ x: 'old' }), http: memoryBackend() });

describe('patterns', () => {
  it.each([
    ['fast://x', 'fast:x', {}],
    ['fast:x', 'fast://x?query#hash', {}],
    ['fast:ch/:n/:name', 'fast:ch/3/gain', { n: '3', name: 'gain' }],
    ['fast::key', 'fast:50%', { key: '50%' }],
    ['fast://errors.:field', 'fast:errors.email', { field: 'email' }],
    ['fast:ch/*rest', 'fast:ch/1/eq/q', { rest: '1/eq/q' }],
    ['fast://*', 'fast:a/b', { 0: 'a/b' }],
    ['*', 'fast:a', { 0: 'fast://a' }],
    ['/api/cart/:item', '/api/cart/a%20b?x=1', { item: 'a b' }],
    ['/api/cart/:item?', '/api/cart', {}],
    ['/api/cart{/:item}', '/api/cart/1', { item: '1' }],
    ['http://127.0.0.1:8080/:id', 'http://127.0.0.1:8080/7', { id: '7' }],
    ['fast::channel/gain', 'fast:Input #1/gain', { channel: 'Input #1' }],
    ['fast::channel/gain', 'fast:Who?/gain?x=1', { channel: 'Who?' }],
    ['fast://:channel.gain', 'fast:in#1.gain', { channel: 'in#1' }],
    ['fast:mute/:channel', 'fast:mute/Input #1', { channel: 'Input #1' }],
    ['fast:key/:note', 'fast:key/C#', { note: 'C#' }],
    ['fast:*rest', 'fast:Bus#2/gain', { rest: 'Bus#2/gain' }],
    ['fast:Input #1/gain', 'fast:Input #1/gain', {}],
    ['fast:Ready?/gain', 'fast:Ready?/gain', {}],
    ['fast::key', 'fast:name#1', { key: 'name' }],
    ['fast:x', 'fast:x?next=/a', {}],
    ['/api/gain?ch=1', '/api/gain?ch=1', {}],
    ['/api/gain?ch=1', '/api/gain?ch=2', undefined],
    ['/api/:a/gain', '/api/a?next=/gain', undefined],
    ['fast:Input #1/gain', 'fast:Input #2/gain', undefined],
    ['fast:ch.*rest', 'fast:ch.In#1.gain', { rest: 'In#1.gain' }],
    ['fast:Bus', 'fast:Bus#1/gain', undefined],
    ['fast:key/C', 'fast:key/C#', undefined],
    ['fast:x', 'fast:X', undefined],
    ['fast:ch/:n', 'fast:ch/1/gain', undefined],
    ['fast:a.b', 'fast:axb', undefined],
  ])('%s takes from %s the params %j', async (pattern, address, expected) => {
    const { store } = fast();
    let params: unknown;
    store.beforeSet(pattern, (context) => (params = context.params));
    await store.set(address, 1);
    expect(params).toEqual(expected);
  });

  it.each(['gain', 'fast:(a|b)', 'fast:{a', '/a{/:b}?', 5])('refuses %j by name', (pattern) => {
    expect(() => fast().store.beforeSet(pattern as string, jest.fn())).toThrow(
      `The pattern ${JSON.stringify(pattern)} is malformed`,
    );
  });
});

it('runs every kind of hook for a path that holds # and ?', async () => {
  const { store } = testStore({ it: manualBackend({ polling: {}, fetch: () => 1 }).backend });
  const paths: string[] = [];
  for (const kind of ['beforeSet', 'afterSet', 'beforeRefetch', 'afterRefetch'] as const) {
    store[kind]('it::channel/gain', ({ path, search, hash }) => paths.push(path, search + hash));
  }
  await store.set('it:In #1?/gain', 0);
  await store.refresh('it:In #1?/gain');
  expect(paths).toEqual(Array(4).fill(['it://In #1?/gain', '']).flat());
});

describe('set hooks', () => {
  it('normalise a name and refuse an address in local storage', async () => {
    const { store } = testStore({ localStorage: localStorageBackend(), dotted: dottedBackend() });
    store.beforeSet<string>('localStorage://username', (context) => {
      context.value = context.value.trim().toLowerCase();
    });
    store.beforeSet<string>('localStorage://email', (context) => {
      context.preventSet = !context.value.includes('@');
      void store.set('dotted://errors.email', context.preventSet);
    });
    await store.set('localStorage://username', ' Ada ');
    await store.set('localStorage://email', 'nobody');
    expect({ ...localStorage }).toEqual({ username: '"ada"' });
    expect(store.get('dotted://errors')).toEqual({ email: true });
  });

  it('run in order with the whole context, for unchanged values too, until removed', async () => {
    const { store } = fast();
    const log: unknown[] = [];
    const remove = store.afterSet('/a/:id', (context) => log.push({ ...context }));
    store.beforeSet('/a/*', () => log.push('first'));
    store.beforeSet('/a/1', () => log.push('second'));
    await store.set('/a/1?b=2#c', 5, { preventHooks: true });
    await store.getBackendValue('/a/1?b=2#c').set(5);
    remove();
    await store.set('/a/2', 6);
    const parts = { url: '/a/1?b=2#c', path: '/a/1', search: '?b=2', hash: '#c' };
    const context = expect.objectContaining({
      ...parts,
      params: { id: '1' },
      value: 5,
      oldValue: 5,
    });
    expect(log).toEqual(['first', 'second', context, 'first']);
  });

  it.each([
    ['beforeSet', 'preventSet', 'old', ['old'], ['before']],
    ['beforeSet', 'preventRefresh', 'new', ['old'], ['before', 'after']],
    ['beforeSet', 'preventHooks', 'new', ['old', 'new'], []],
    ['afterSet', 'preventRefresh', 'new', ['old'], ['before', 'after']],
    ['afterSet', 'preventHooks', 'new', ['old', 'new'], ['before']],
    ['option', 'preventSet', 'old', ['old'], ['before']],
    ['option', 'preventRefresh', 'new', ['old'], ['before', 'after']],
    ['option', 'preventHooks', 'new', ['old', 'new'], []],
  ] as const)('%s %s', async (where, flag, stored, told, hooks) => {
    const { store, changes, watch } = fast();
    const ran: string[] = [];
    if (where !== 'option') store[where]('fast:x', (context: any) => (context[flag] = true));
    store.beforeSet('fast:x', () => ran.push('before'));
    store.afterSet('fast:x', () => ran.push('after'));
    const [seen, widget] = [changes('fast:x'), watch('fast:x')];
    await store.set('fast:x', 'new', where === 'option' ? { [flag]: true } : {});
    expect([store.get('fast:x'), watch('fast:x').seen]).toEqual([stored, [stored]]);
    expect([seen, widget.seen, ran]).toEqual([told, told, hooks]);
  });

  it("keep a device's echo quiet, but not a value that it chose instead", async () => {
    const device = manualBackend({
      set: (path, value) => sleep(1).then(() => device.report(path, Math.min(value as number, 12))),
    });
    const { store, changes } = testStore({ it: device.backend });
    const seen = changes('it:gain');
    await store.set('it:gain', 3, { preventRefresh: true });
    expect([store.get('it:gain'), seen]).toEqual([3, []]);
    await store.set('it:gain', 99, { preventRefresh: true });
    expect(seen).toEqual([12]);
  });

  it('run afterSet only once the backend has accepted', async () => {
    const set = (_: string, value: unknown) => (value ? sleep(1) : Promise.reject('No.'));
    const { store } = testStore({ it: manualBackend({ set }).backend });
    const after = jest.fn();
    store.afterSet('it:x', after);
    await expect(store.set('it:x', false)).rejects.toThrow('No.');
    const write = store.set('it:x', true);
    expect(after).not.toHaveBeenCalled();
    await write;
    expect(after).toHaveBeenCalledTimes(1);
  });

  it('refuse the write if beforeSet throws, and report what fails later', async () => {
    const { store, errors } = fast();
    store.beforeSet('fast:x', () => JSON.parse('{'));
    store.afterSet('fast:y', () => Promise.reject(new Error('Later.')));
    store.afterSet('fast:y', () => JSON.parse('{'));
    await expect(store.set('fast:x', 'new')).rejects.toThrow('Cannot set "fast:x"');
    await store.set('fast:y', 1);
    expect([store.get('fast:x'), store.get('fast:y')]).toEqual(['old', 1]);
    expect(errors).toEqual([expect.stringContaining('JSON'), 'afterSet "fast:y": Later.']);
  });
});

describe('refetch hooks', () => {
  function polled() {
    const fetch = jest.fn((_: string, options: unknown) => options ?? 'fetched');
    return { fetch, ...testStore({ it: manualBackend({ polling: {}, fetch }).backend }) };
  }

  it('pass options to the backend, and run no set hooks', async () => {
    const { store } = polled();
    const onSet = jest.fn();
    store.beforeSet('*', onSet);
    store.beforeRefetch('it:x', (context) => (context.options = 'token'));
    await expect(store.refresh('it:x')).resolves.toBe(true);
    await expect(store.refresh('it:x')).resolves.toBe(false);
    expect([store.get('it:x'), onSet.mock.calls]).toEqual(['token', []]);
  });

  it('supply a value in place of the fetch, even the same one twice', async () => {
    const { store, fetch } = polled();
    store.beforeRefetch('it:x', (context) => (context.value = 5));
    await store.refresh('it:x');
    await store.refresh('it:x');
    expect([store.get('it:x'), fetch.mock.calls]).toEqual([5, []]);
  });

  it('change what was fetched, unless an earlier hook prevents them', () => {
    const { store, changes } = polled();
    store.beforeRefetch('it:plain', (context) => (context.preventHooks = true));
    store.afterRefetch<string>('it:*', (context) => (context.value = context.value!.toUpperCase()));
    expect([changes('it:loud'), changes('it:plain')]).toEqual([['FETCHED'], ['fetched']]);
  });

  it.each([
    ['beforeRefetch', 0],
    ['afterRefetch', 1],
  ] as const)('%s prevents the refresh', (kind, fetches) => {
    const { store, changes, fetch } = polled();
    store[kind]('it:x', (context) => (context.preventRefresh = true));
    expect([changes('it:x'), fetch.mock.calls.length]).toEqual([[], fetches]);
  });
});
