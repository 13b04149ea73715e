import fc from 'fast-check';
import { parseManifest } from '../manifest/parse-manifest';
import { manifest } from '../spec-support/manifests';
import * as nodes from './artifact-node';
import { Exclusions } from './exclusions';
import { resolveDependencies } from './resolve-dependencies';

/** Each artifact is alone in its webpackage. `B` is version 1, `B@2` another; `-B` excludes. */
type Graph = Record<string, string[]>;

const reference = (name: string) => ({
  webpackageId: name.includes('@') ? name : `${name}@1`,
  artifactId: name.split('@')[0],
});
const needs = (list: string[]) => list.filter((it) => !it.startsWith('-'));
const excludes = (list: string[]) =>
  list.filter((it) => it.startsWith('-')).map((it) => it.slice(1));

async function resolve(graph: Graph, roots: string[]) {
  const asked: string[] = [];
  const { artifacts, conflicts } = await resolveDependencies(
    needs(roots).map(reference),
    excludes(roots).map(reference),
    (id) => {
      const name = id.replace(/@1$/, '');
      asked.push(name);
      if (!graph[name]) throw new Error('Not found.');
      const utility = {
        artifactId: reference(name).artifactId,
        dependencies: needs(graph[name]).map(reference),
        dependencyExcludes: excludes(graph[name]).map(reference),
      };
      return parseManifest(manifest(id, { utilities: [utility] }));
    },
  );
  const order = artifacts.map((it) => it.reference.webpackageId.replace(/@1$/, ''));
  return { order, conflicts, asked };
}

describe('resolveDependencies', () => {
  afterEach(() => jest.restoreAllMocks());

  it('lists each artifact after what it needs', async () => {
    const { order } = await resolve({ A: ['B', 'C'], B: ['D'], C: [], D: [], E: [] }, ['A', 'E']);
    expect(order).toEqual(['D', 'B', 'C', 'A', 'E']);
  });

  it('shows the chain of a cycle, and of what is missing', async () => {
    await expect(resolve({ A: ['B'], B: ['C'], C: ['B'] }, ['A'])).rejects.toThrow(
      'cycle: A@1/A → B@1/B → C@1/C → B@1/B.',
    );
    await expect(resolve({ A: ['B'], B: ['C'] }, ['A'])).rejects.toThrow(
      'A@1/A → B@1/B → C@1/C: Not found.',
    );
  });

  it('lets an exclude break a cycle, and spares asking for what is excluded', async () => {
    expect((await resolve({ A: ['B', '-A'], B: ['A'] }, ['A'])).order).toEqual(['B', 'A']);
    expect((await resolve({ A: ['gone'] }, ['A', '-gone'])).asked).toEqual(['A']);
  });

  it('takes the version nearest to a root, and reports the other', async () => {
    const graph = { A: ['B', 'L@2'], B: ['L'], L: ['old'], 'L@2': [], old: [] };
    const { order, conflicts } = await resolve(graph, ['A']);
    expect(order).toEqual(['L@2', 'B', 'A']);
    expect(conflicts).toEqual([
      expect.stringContaining('A@1/A → L@2/L is used in place of A@1/A → B@1/B → L@1/L'),
    ]);
  });

  it('loads a replacement, though the excluded version is nearer', async () => {
    const graph = { A: ['L', 'B'], B: ['L@2'], L: [], 'L@2': [] };
    expect(await resolve(graph, ['A', '-L'])).toMatchObject({
      order: ['L@2', 'B', 'A'],
      conflicts: [],
    });
  });

  it('picks the endpoint that a model 8 dependency names', async () => {
    const endpoints = ['main', 'slim'].map((it) => ({ endpointId: it, resources: [`${it}.js`] }));
    const old = parseManifest(manifest('L@1', { utilities: [{ artifactId: 'L', endpoints }] }));
    const load = (endpointId: string) =>
      resolveDependencies([{ ...reference('L'), endpointId }], [], () => old);
    expect((await load('slim')).artifacts[0].resources[0].prod).toBe('slim.js');
    await expect(load('fat')).rejects.toThrow('has no endpoint "fat"');
  });

  it('looks at each edge once in a tree of 1,000 artifacts with 2^999 paths', async () => {
    const graph: Graph = {};
    for (let index = 0; index < 1000; index++) {
      graph[`n${index}`] = [1, 2, 3, 4, 5]
        .filter((it) => index + it < 1000)
        .map((it) => `n${index + it}`);
    }
    const edges = Object.values(graph).flat().length;
    const edgesSeen = jest.spyOn(Exclusions.prototype, 'covers');
    const { order, asked } = await resolve(graph, ['n0']);
    expect(order).toEqual(Object.keys(graph).reverse());
    expect(asked).toHaveLength(1000);
    expect(edgesSeen).toHaveBeenCalledTimes(edges + 1);
  });

  it('refuses more than its limit', async () => {
    const utilities = Array.from({ length: 10_001 }, (_, index) => ({
      artifactId: `n${index}`,
      dependencies: index ? [{ artifactId: `n${index - 1}` }] : [],
    }));
    const large = parseManifest(manifest('L@1', { utilities }));
    const from = (artifactId: string) =>
      resolveDependencies([{ webpackageId: 'L@1', artifactId }], [], () => large);
    expect((await from('n9999')).artifacts.map((it) => nodes.keyOf(it.reference))[0]).toBe(
      'L@1/n0',
    );
    await expect(from('n10000')).rejects.toThrow('limit of 10000 artifacts');
  });
});

describe('resolveDependencies on random trees', () => {
  const NAMES = [...'ABCDEFGH'];
  const SEEDED = { seed: 20, numRuns: 200 };

  /** Artifacts need only later names, so there is no cycle. */
  function cases(versionsOf: (name: string) => string[]) {
    const all = NAMES.flatMap(versionsOf);
    const list = (from: string[]) =>
      fc
        .tuple(fc.shuffledSubarray(from), fc.subarray(all, { maxLength: 2 }))
        .map(([needed, excluded]) => [...needed.slice(0, 4), ...excluded.map((it) => `-${it}`)]);
    const lists = all.map((name) => [name, list(all.filter((it) => it[0] > name[0]))]);
    return fc.tuple(fc.record<Graph>(Object.fromEntries(lists)), list(all));
  }

  /** The definition itself: walk every path, carrying its excludes. */
  function* edgesOf(
    graph: Graph,
    from: string,
    list: string[],
    above: string[],
  ): Iterable<string[]> {
    const excluded = [...above, ...excludes(list)];
    for (const name of needs(list).filter((it) => !excluded.includes(it))) {
      yield [from, name];
      yield* edgesOf(graph, name, graph[name], excluded);
    }
  }

  it('loads just what some path reaches, once, and in order', () =>
    fc.assert(
      fc.asyncProperty(
        cases((name) => [name]),
        async ([graph, roots]) => {
          const { order, asked } = await resolve(graph, roots);
          const edges = [...edgesOf(graph, '', roots, [])];
          const reached = [...new Set(edges.map(([, name]) => name))].sort();
          expect([...order].sort()).toEqual(reached);
          expect(asked.sort()).toEqual(reached);
          for (const [from, to] of edges.filter(([from]) => from)) {
            expect(order.indexOf(to)).toBeLessThan(order.indexOf(from));
          }
        },
      ),
      SEEDED,
    ));

  it('loads one version of all that is needed, and reports each that gave way', () =>
    fc.assert(
      fc.asyncProperty(
        cases((name) => [name, `${name}@2`]),
        async ([graph, roots]) => {
          const { order, conflicts } = await resolve(graph, roots);
          const families = order.map((name) => name[0]);
          expect(new Set(families).size).toBe(order.length);
          for (const name of excludes(roots)) expect(order).not.toContain(name);

          const excludedSomewhere = excludes([...roots, ...order.flatMap((it) => graph[it])]);
          for (const from of order) {
            for (const to of needs(graph[from]).filter((it) => !excludedSomewhere.includes(it))) {
              expect(families.slice(0, order.indexOf(from))).toContain(to[0]);
              const lost = `${nodes.nameOf(reference(to))}. Exclude`;
              expect(conflicts.some((it) => it.includes(lost))).toBe(!order.includes(to));
            }
          }
        },
      ),
      SEEDED,
    ));
});
