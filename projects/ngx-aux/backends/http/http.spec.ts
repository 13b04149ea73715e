/** @jest-environment node */
import '../spec-support/in-node';
import {
  HttpInterceptorFn,
  provideHttpClient,
  withFetch,
  withInterceptors,
} from '@angular/common/http';
import { TestBed } from '@angular/core/testing';
import { ɵAUX_CONFIG as AUX_CONFIG } from 'ngx-aux';
import { restServer } from '../../../devices/rest-server';
import { HttpOptions, httpBackend } from '../public-api';
import { backendContract } from '../spec-support/contract';
import { testStore } from '../spec-support/test-store';
import { eventually, sleep } from '../spec-support/waiting';

backendContract('httpBackend', async () => {
  const { url, close } = await restServer();
  const providers = [provideHttpClient(withFetch())];
  return { backend: httpBackend(), paths: [`${url}/a`, `${url}/b`], providers, close };
});

describe('httpBackend', () => {
  let api: Awaited<ReturnType<typeof restServer>>, gain: string;

  beforeEach(async () => {
    api = await restServer();
    gain = `${api.url}/gain`;
  });

  afterEach(async () => {
    TestBed.resetTestingModule();
    await api.close();
  });

  const open = (options?: HttpOptions, ...interceptors: HttpInterceptorFn[]) =>
    testStore({ http: httpBackend(options) }, [
      provideHttpClient(withFetch(), withInterceptors(interceptors)),
    ]);

  it('emits `first` and then the reply, and gives a second subscriber the cached value', async () => {
    const { store, changes } = open();
    expect(store.get(gain)).toBeUndefined();
    const seen = changes(gain, { first: 0 });
    await eventually(() => expect(seen).toEqual([0, 10]));
    expect([changes(gain), api.log]).toEqual([[10], ['GET']]);
  });

  it('polls', async () => {
    const seen = open().changes(gain, { interval: 10 });
    await eventually(() => expect(api.log.length).toBeGreaterThan(2));
    api.bodies['/gain'] = '11';
    await eventually(() => expect(seen).toEqual([10, 11]));
  });

  it("passes through interceptors, with a hook's headers", async () => {
    const { store } = open({}, (request, next) =>
      next(request.clone({ setHeaders: { 'X-Desk': '1' } })),
    );
    store.beforeRefetch(gain, (context) => {
      context.options = { headers: { Authorization: 'Bearer t' } };
    });
    await store.refresh(gain);
    expect(api.headers).toMatchObject({ 'x-desk': '1', authorization: 'Bearer t' });
    await store.set(gain, 'text');
    expect(api.headers).toMatchObject({ 'x-desk': '1', 'content-type': 'application/json' });
    expect(api.log).toEqual(['GET', 'PUT "text"']);
  });

  it('has one write in flight, and answers a replaced write as its replacement', async () => {
    const { store } = open();
    api.gates = [sleep(500), sleep(20)];
    const writes = [10, 20, 30].map((value) => store.set(gain, value));
    expect(store.get(gain)).toBeUndefined();
    expect(await Promise.all(writes)).toEqual([{ saved: 10 }, { saved: 30 }, { saved: 30 }]);
    expect([api.log, api.bodies['/gain'], store.get(gain)]).toEqual([
      ['PUT 10', 'PUT 30'],
      '30',
      30,
    ]);
  });

  it('drops a poll that a write has overtaken, and shows one begun after it', async () => {
    const { store, changes } = open();
    let answerPoll!: (_?: unknown) => void;
    api.gates = [new Promise((resolve) => (answerPoll = resolve))];
    const seen = changes(gain);
    await eventually(() => expect(api.log).toEqual(['GET']));
    await store.set(gain, 50);
    answerPoll();
    await sleep(50);
    expect(seen).toEqual([50]);
    api.bodies['/gain'] = '48';
    await store.refresh(gain, true);
    expect(seen).toEqual([50, 48]);
  });

  it.each([
    ['an error', () => (api.status = 500), 'answered with status 500'],
    ['damaged JSON', () => (api.bodies['/gain'] = '{"a":'), 'damaged JSON'],
    ['no server', () => api.close(), 'cannot be reached'],
    ['no answer', () => api.gates.push(new Promise(jest.fn())), 'no answer in 1000 ms'],
  ])('never makes a value of %s', async (_, breakIt, problem) => {
    const { store, watch, errors } = open({ timeout: 1000 });
    const { value, seen } = watch(gain);
    await store.waitUntil(gain);
    await breakIt();
    await expect(store.refresh(gain, true)).resolves.toBe(false);
    expect([seen, value.status()]).toEqual([[10], 'error']);
    expect(errors).toEqual([expect.stringMatching(`^"${gain}": .*${problem}`)]);
  });

  it('keeps the value when a write is refused, and takes the next', async () => {
    const { store } = open();
    await store.refresh(gain);
    api.status = 403;
    await expect(store.set(gain, 1)).rejects.toThrow('answered with status 403');
    expect(store.get(gain)).toBe(10);
    api.status = 200;
    await store.set(gain, 2);
    expect(store.get(gain)).toBe(2);
  });

  it.each([
    ['the backend', { confirm: 'report' }, {}],
    ['provideAux', {}, { confirm: 'report' }],
  ] as const)(
    "with confirm: 'report' from %s, only a poll gives the value",
    async (_, options, config) => {
      const providers = [provideHttpClient(withFetch()), { provide: AUX_CONFIG, useValue: config }];
      const { store, changes } = testStore({ http: httpBackend(options) }, providers);
      const seen = changes(gain);
      await store.waitUntil(gain);
      await store.set(gain, 1);
      api.bodies['/gain'] = '10';
      await eventually(() => expect(api.log).toEqual(['GET', 'PUT 1', 'GET']));
      await store.update<number>(gain, (value) => value! + 1);
      await eventually(() => expect(seen).toEqual([10, 2]));
    },
  );

  it('reads a reply that is not JSON as text', async () => {
    Object.assign(api, { type: 'text/plain', bodies: { '/gain': '[draft]' } });
    await expect(open().store.waitUntil(gain)).resolves.toBe('[draft]');
  });

  it('writes by another method or to the cache, where a hook can send the request', async () => {
    const { store } = open({ write: (url) => (url.includes('/cart/') ? 'cache' : 'PATCH') });
    store.afterSet(`${api.url}/cart/:item`, async ({ params, value }) => {
      await fetch(`${api.url}/${params['item']}`, { method: 'POST', body: String(value) });
      await store.refresh(`${api.url}/${params['item']}`);
    });
    await store.set(gain, 1);
    void store.set(`${api.url}/cart/strings`, 2);
    expect(store.get(`${api.url}/cart/strings`)).toBe(2);
    await eventually(() => expect(store.get(`${api.url}/strings`)).toBe(2));
    expect(api.log).toEqual(['PATCH 1', 'POST 2', 'GET']);
  });

  it.each([
    [{ write: 'put' }, '"write" must be one of PUT, POST, PATCH, cache, not "put"'],
    [{ confirm: true }, '"confirm" must be'],
    [{ interval: 0 }, '"interval" must be more than 0'],
    [{ treshold: 1 }, 'Did you mean "threshold"?'],
  ])('refuses the options %j', (options, problem) => {
    expect(() => httpBackend(options as never)).toThrow(problem);
  });
});
