import fc from 'fast-check';
import { dottedBackend, historyBackend, memoryBackend } from '../public-api';
import { backendContract } from '../spec-support/contract';
import { testStore } from '../spec-support/test-store';

backendContract('memoryBackend', () => ({ backend: memoryBackend(), paths: ['a', 'b'] }));
backendContract('dottedBackend', () => ({ backend: dottedBackend(), paths: ['x.a', 'x.b'] }));
backendContract('historyBackend', () => ({ backend: historyBackend(), paths: ['a', 'b'] }));

describe('memoryBackend', () => {
  it('gives each store a copy of the initial values', () => {
    const m = memoryBackend({ list: [{ n: 1 }] });
    testStore({ m }).store.get<{ n: number }[]>('m:list')![0].n = 2;
    expect(testStore({ m }).store.get('m:list')).toEqual([{ n: 1 }]);
  });

  it('emits nothing for a write of the value that it has', async () => {
    const { value, seen } = testStore({ m: memoryBackend({ hello: 'world' }) }).watch('m:hello');
    await value.set('world');
    expect(seen).toEqual(['world']);
  });
});

describe('dottedBackend', () => {
  const dotted = (initial = {}) => testStore({ d: dottedBackend(initial) });

  it('tells ancestors and changed descendants, and no sibling', async () => {
    const { store, changes } = dotted({ foo: { Not: 1 } });
    const seen = ['d:foo.bar', 'd:foo.bar.hello', 'd:foo.Not'].map((path) => changes(path));
    await store.set('d://foo.bar.hello', 'mars');
    await store.set('d://foo', { Not: 1, bar: { hello: 'moon' } });
    expect(seen).toEqual([[{ hello: 'mars' }, { hello: 'moon' }], ['mars', 'moon'], [1]]);
  });

  it('creates no key by subscribing or removing, and keeps its value on a refresh', async () => {
    const { store, changes } = dotted({ a: { b: 1 } });
    const seen = [changes('d:a.b'), changes('d:a.c.d', { first: 0 })];
    await store.refresh('d:a.b', true);
    store.command('d:x.y', 'remove');
    expect([seen, store.save().backends['d']]).toEqual([[[1], [0]], { a: { b: 1 } }]);
  });

  it('removes keys and items, and makes objects of numeric keys', async () => {
    const { store, changes } = dotted({ a: { b: 1 }, list: ['x', 'y'] });
    const seen = ['d:a', 'd:a.b', 'd:list.1'].map((path) => changes(path));
    store.command('d:a.b', 'remove');
    await store.set('d:list.2', 'z');
    store.command('d:list.0', 'remove');
    await store.set('d:new.0', 1);
    expect(seen).toEqual([
      [{ b: 1 }, {}],
      [1, undefined],
      ['y', 'z'],
    ]);
    expect([store.get('d:list'), store.get('d:new')]).toStrictEqual([['y', 'z'], { 0: 1 }]);
  });

  it.each([
    ['__proto__.polluted', 'cannot hold "__proto__"'],
    ['a.constructor.prototype.polluted', 'cannot hold "constructor"'],
    ['a..b', 'a key on each side'],
    [`${'a.'.repeat(64)}a`, '64 keys at most'],
    ['list.4000000000', 'from 0 to 1'],
    ['list.length', 'from 0 to 1'],
    ['text.x', 'not a plain object'],
  ])('refuses a write to %s', async (path, problem) => {
    const initial = { a: {}, list: [1], text: 'x' };
    const { store } = dotted(initial);
    await expect(store.set(`d:${path}`, true)).rejects.toThrow(problem);
    expect([store.save().backends['d'], 'polluted' in {}]).toEqual([initial, false]);
  });

  it('reads nothing that is inherited', () => {
    const { store, errors } = dotted({ a: {} });
    expect([store.get('d:a.toString'), store.get('d:a.__proto__')]).toEqual([undefined, undefined]);
    expect(errors).toEqual([expect.stringContaining('"d:a.__proto__"')]);
  });

  it('changes nothing that it was given or has handed out, whatever is read and written', () => {
    const path = fc.array(fc.constantFrom('a', '0', '1'), { minLength: 1, maxLength: 4 });
    const value = fc.constantFrom<unknown>('read', undefined, 1, { a: 2 }, [3, { a: 4 }]);
    const property = fc.property(fc.array(fc.tuple(path, value), { size: 'medium' }), (steps) => {
      const tree = dottedBackend()();
      const known = steps.map(([keys, value]) => {
        const held = value === 'read' ? tree.get!(keys.join('.')) : value;
        const text = JSON.stringify(held);
        try {
          if (value !== 'read') tree.set!(keys.join('.'), value);
        } catch {
          // A write into a number, or past the end of an array.
        }
        return [held, text];
      });
      for (const [held, text] of known) expect(JSON.stringify(held)).toBe(text);
    });
    fc.assert(property, { seed: 1, numRuns: 150 });
  });

  it('leaves every subscriber at the value in the tree, whatever is written', async () => {
    const path = fc.array(fc.constantFrom('a', '0', '1'), { minLength: 1, maxLength: 3 });
    const value = fc.constantFrom<unknown>(undefined, 1, { a: 2 }, [3, { a: 4 }], { a: [5, 6] });
    const property = fc.asyncProperty(fc.array(fc.tuple(path, value)), async (writes) => {
      const { store, changes } = dotted();
      const paths = writes.map(([keys]) => keys.join('.'));
      const seen = paths.map((path) => changes(`d:${path}`));
      await Promise.allSettled(writes.map(([, value], i) => store.set(`d:${paths[i]}`, value)));
      const tree = store.getBackend('d')!;
      expect(seen.map((values) => values.at(-1))).toEqual(paths.map((path) => tree.get!(path)));
    });
    await fc.assert(property, { seed: 1, numRuns: 200 });
  });
});

describe('historyBackend', () => {
  function history(limit?: number) {
    const world = testStore({ h: historyBackend({ limit }) });
    for (const value of [0, 1, 2, 3, 4, 5]) void world.store.set('h://n', value);
    const run = (command: string, ...params: unknown[]) => {
      world.store.command('h://n', command, ...params);
      return world.store.get('h://n');
    };
    const lengths = (address = 'h://n') =>
      ['length', 'undoLength', 'redoLength'].map((name) => world.store.command(address, name));
    return { ...world, run, lengths };
  }

  it('moves by every command, and stops at the ends', () => {
    const { run, lengths } = history();
    expect([run('undo', 3), lengths(), run('undo', 13)]).toEqual([2, [6, 2, 3], 0]);
    expect([run('redo'), run('redo', 2), run('undo'), run('redo', 13)]).toEqual([1, 3, 2, 5]);
    expect([run('first'), run('last'), run('goto', 4)]).toEqual([0, 5, 4]);
    expect([run('replace', 'x'), run('redo'), run('undo')]).toEqual(['x', 5, 'x']);
    expect(lengths('h://unused')).toEqual([0, 0, 0]);
    expect([run('undo', Infinity), history(Infinity).lengths()]).toEqual([0, [6, 5, 0]]);
  });

  it('discards what could be redone on a write, unless that changes nothing', async () => {
    const { store, run, lengths } = history();
    await store.set('h://n', run('undo', 3));
    expect(lengths()).toEqual([6, 2, 3]);
    await store.set('h://n', 9);
    expect([lengths(), run('undo')]).toEqual([[4, 3, 0], 2]);
  });

  it('shows the steps before and after', () => {
    const { changes, run } = history();
    const seen = [changes('h://n#1'), changes('h://n#-1')];
    run('undo');
    run('first');
    expect(seen).toEqual([
      [4, 3, undefined],
      [5, 1],
    ]);
  });

  it('keeps no more than its limit, also from a snapshot', () => {
    const snapshot = history().store.save();
    const { store, run, lengths } = history(3);
    expect([lengths(), run('first')]).toEqual([[3, 2, 0], 3]);
    store.load(snapshot);
    expect([lengths(), store.get('h://n')]).toEqual([[3, 2, 0], 5]);
  });

  it('refuses bad steps, writes and limits', async () => {
    const { store, run } = history();
    expect(() => run('undo', 'two')).toThrow('Cannot run "undo" on "h:n": It takes a whole number');
    await expect(store.set('h://n#1', 1)).rejects.toThrow('Write to "n"');
    await expect(store.set('h://n', undefined)).rejects.toThrow('A step needs a value');
    expect(() => historyBackend({ limit: 0 })).toThrow('"limit" must be');
    expect(store.get('h://n')).toBe(5);
  });
});
