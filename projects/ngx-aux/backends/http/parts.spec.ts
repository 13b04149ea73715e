/** @jest-environment node */
// Writes that are no whole values.
import '../spec-support/in-node';
import { provideHttpClient, withFetch } from '@angular/common/http';
import { TestBed } from '@angular/core/testing';
import { restServer } from '../../../devices/rest-server';
import { HttpOptions, httpBackend, injectValue } from '../public-api';
import { testStore } from '../spec-support/test-store';
import { eventually, sleep } from '../spec-support/waiting';

const LAMP = { on: true, level: 1, name: 'a', eq: { low: 0, high: 0 } };
const PARTS = [{ on: false }, { level: 9 }, { eq: { low: 3 } }];
const PATCHED = { on: false, level: 9, name: 'a', eq: { low: 3, high: 0 } };

let api: Awaited<ReturnType<typeof restServer>>, lamp: string;

beforeEach(async () => {
  api = await restServer();
  api.bodies['/lamp'] = JSON.stringify(LAMP);
  lamp = `${api.url}/lamp`;
});

afterEach(async () => {
  TestBed.resetTestingModule();
  await api.close();
});

const open = (options: HttpOptions) =>
  testStore({ http: httpBackend(options) }, [provideHttpClient(withFetch())]);
const written = () => api.log.filter((line) => line !== 'GET');
const requests = (method: string, bodies: unknown[]) =>
  bodies.map((body) => `${method} ${JSON.stringify(body)}`);

it('sends each PATCH in order, and the value stays whole', async () => {
  const { store, changes } = open({ write: 'PATCH' });
  const seen = changes(lamp) as object[];
  const expected = TestBed.runInInjectionContext(() => injectValue(lamp, { expected: true }));
  await store.waitUntil(lamp);
  const writes = PARTS.map((part) => store.set(lamp, part));
  expect(expected()).toEqual(PATCHED);
  await Promise.all(writes);
  expect([written(), store.get(lamp)]).toEqual([requests('PATCH', PARTS), PATCHED]);
  expect(seen.map((value) => Object.keys(value))).toEqual(Array(4).fill(Object.keys(LAMP)));
});

it('reads what the server made of the parts, once, after the last', async () => {
  const { store, changes } = open({ write: 'PATCH' });
  changes(lamp);
  await store.waitUntil(lamp);
  api.bodies['/lamp'] = JSON.stringify({ ...LAMP, name: 'b' });
  await Promise.all(PARTS.map((part) => store.set(lamp, part)));
  await eventually(() => expect(store.get(lamp)).toEqual({ ...PATCHED, name: 'b' }));
  expect(api.log).toEqual(['GET', ...requests('PATCH', PARTS), 'GET']);
});

it('never takes a part or a list of changes for the value', async () => {
  const { store } = open({ write: 'PATCH' });
  await store.set(lamp, { level: 2 });
  expect(store.get(lamp)).toBeUndefined();
  await store.refresh(lamp);
  await store.set(lamp, [{ op: 'remove', path: '/name' }]);
  expect(store.get(lamp)).toEqual({ ...LAMP, level: 2 });
});

it.each([
  ['POST', [1, 1, 1], {}, [1, 1, 1]],
  ['POST', [1, 2, 3], { isWhole: () => true }, [1, 3]],
  ['PATCH', [1, 2, 3], {}, [1, 3]],
  ['PATCH', [{ n: 1 }, { n: 2 }, { n: 3 }], {}, [{ n: 1 }, { n: 2 }, { n: 3 }]],
  ['PUT', PARTS, {}, [PARTS[0], PARTS[2]]],
  ['PUT', PARTS, { isWhole: () => false }, PARTS],
] as const)('by %s, of %j with %j sends %j', async (write, values, options, sent) => {
  const { store } = open({ write, ...options });
  await Promise.all(values.map((value) => store.set(lamp, value)));
  expect(written()).toEqual(requests(write, [...sent]));
});

it('goes on after a part that is refused', async () => {
  const { store } = open({ write: 'PATCH' });
  api.status = 422;
  const [refused, ...others] = PARTS.map((part) => store.set(lamp, part));
  await expect(refused).rejects.toThrow('422');
  api.status = 200;
  await Promise.all(others);
  expect(written()).toEqual(requests('PATCH', PARTS));
});

it('debounces a part only for a newer one of the same fields', async () => {
  const { store } = open({ write: 'PATCH' });
  const debounced = [{ level: 2 }, { level: 3 }, { on: false }, [{ op: 'test' }], { name: 'b' }];
  const writes = debounced.map((part) => store.set(lamp, part, { debounce: 5000 }));
  await Promise.all([...writes, store.set(lamp, { name: 'c' })]);
  expect(written()).toEqual(requests('PATCH', [...debounced.slice(1), { name: 'c' }]));
});

it('sends a part after an update that waits for a first value', async () => {
  const { store } = open({ write: 'PATCH' });
  api.gates = [sleep(50)];
  const update = store.update<any>(lamp, ({ level }) => ({ level: level + 1 }));
  await Promise.all([update, store.set(lamp, { level: 10 })]);
  expect(written()).toEqual(requests('PATCH', [{ level: 2 }, { level: 10 }]));
});

it.each([
  ['PATCH', {}],
  ['POST', {}],
  ['PATCH', { confirm: 'report' }],
] as const)('reads before an update what a part has left: %s %j', async (write, options) => {
  const { store } = open({ write, ...options });
  await store.set(lamp, { on: false });
  api.bodies['/lamp'] = '{"level":5}';
  await store.update<any>(lamp, ({ level }) => ({ level: level + 1 }));
  expect(written().at(-1)).toBe(`${write} {"level":6}`);
});

it.each([['next'], [null], [[1]]])('never shows the command %j as the value', async (command) => {
  const { store, changes } = open({ write: 'POST' });
  const seen = changes(lamp);
  await store.waitUntil(lamp);
  await store.set(lamp, command);
  api.bodies['/lamp'] = '{"cue":2}';
  await eventually(() => expect(seen).toEqual([LAMP, { cue: 2 }]));
});

it('sends each part as it was when it was written', async () => {
  const { store } = open({ write: 'PATCH' });
  const part = { level: 0 };
  await Promise.all([1, 2, 3].map((level) => store.set(lamp, Object.assign(part, { level }))));
  expect(written()).toEqual(requests('PATCH', [{ level: 1 }, { level: 2 }, { level: 3 }]));
});
