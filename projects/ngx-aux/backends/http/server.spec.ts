// How one server is spared, in simulated time. An interceptor stands for it and the browser.
import {
  HttpErrorResponse,
  HttpHeaders,
  HttpInterceptorFn,
  HttpResponse,
  provideHttpClient,
  withInterceptors,
} from '@angular/common/http';
import { NEVER, finalize, map, timer } from 'rxjs';
import { HttpOptions, httpBackend } from '../public-api';
import { testStore } from '../spec-support/test-store';

const pass = (ms: number) => jest.advanceTimersByTimeAsync(ms);

beforeEach(() => jest.useFakeTimers({ now: Date.parse('2026-01-01T00:00:00Z') }));
afterEach(() => jest.useRealTimers());

function open(options: HttpOptions = {}) {
  const server = {
    log: [] as string[],
    open: 0,
    mostOpen: 0,
    hangs: (() => false) as (url: string) => boolean,
    refusal: (() => undefined) as (url: string) => Record<string, string> | undefined,
  };
  const answer: HttpInterceptorFn = ({ method, url }) => {
    server.log.push(`${method} ${url}`);
    server.mostOpen = Math.max(server.mostOpen, ++server.open);
    return (server.hangs(url) ? NEVER : timer(100)).pipe(
      map(() => {
        const headers = server.refusal(url);
        if (!headers) return new HttpResponse({ body: '1' });
        throw new HttpErrorResponse({ status: 429, headers: new HttpHeaders(headers) });
      }),
      finalize(() => server.open--),
    );
  };
  const world = testStore({ http: httpBackend(options) }, [
    provideHttpClient(withInterceptors([answer])),
  ]);
  const watchMany = (count: number) =>
    Array.from({ length: count }, (_, index) => world.watch(`/${index}`).value);
  return { ...world, server, watchMany };
}

describe('Retry-After', () => {
  it.each([
    [{ 'Retry-After': '30' }],
    [{ 'Retry-After': 'Thu, 01 Jan 2026 00:00:30 GMT' }],
    [{ 'Retry-After': 'Thu, 01 Jan 1970 00:01:30 GMT', Date: 'Thu, 01 Jan 1970 00:01:00 GMT' }],
  ])('%j holds back polls, refreshes and writes, and no longer', async (headers) => {
    const { store, watch, server, errors } = open({ interval: 200 });
    server.refusal = () => headers;
    const { value } = watch('/gain');
    await pass(4000);
    server.refusal = () => undefined;
    await expect(store.refresh('/gain', true)).resolves.toBe(false);
    await expect(value.set(2)).rejects.toThrow('asked for a wait, which ends in 2');
    await pass(25_900);
    expect([server.log, value.status()]).toEqual([['GET /gain'], 'error']);
    await pass(400);
    expect([value.status(), errors]).toEqual(['live', [expect.stringContaining('status 429')]]);
  });

  it.each([-3600_000, 3600_000])('lasts as long when the clock is moved by %d ms', async (by) => {
    const { store, server } = open();
    server.refusal = () => (server.log.length <= 2 ? { 'Retry-After': '30' } : undefined);
    void store.refresh('/a');
    void store.refresh('/b');
    await pass(1000);
    jest.setSystemTime(Date.now() + by);
    await expect(store.set('/c', 1)).rejects.toThrow('ends in 30 s');
    await pass(30_000);
    jest.setSystemTime(Date.now() + by);
    await Promise.all([store.set('/a', 1), pass(100)]);
    expect(server.log).toEqual(['GET /a', 'GET /b', 'PUT /a']);
  });

  it('holds back one URL if only that asks, and all if they all do', async () => {
    const { watchMany, server, watch } = open({ interval: 200 });
    server.refusal = (url) => (url === '/0' ? { 'Retry-After': '30' } : undefined);
    const values = watchMany(2);
    await pass(4000);
    expect(values.map((value) => value.status())).toEqual(['error', 'live']);

    server.refusal = () => ({ 'Retry-After': '30' });
    server.log.length = 0;
    watchMany(100);
    watch('http://other.test/gain');
    await pass(20_000);
    expect(server.log.length).toBeLessThan(10);
    expect(server.log).toContain('GET http://other.test/gain');
  });

  it('is followed by a poll, however long the interval', async () => {
    const { watch, server } = open();
    server.refusal = () => (server.log.length === 1 ? { 'Retry-After': '1' } : undefined);
    const { value } = watch('/gain');
    await pass(1300);
    expect(value.status()).toBe('live');
  });

  it.each(['soon', '', '-5'])('%j counts as none', async (text) => {
    const { watch, server } = open({ interval: 200 });
    server.refusal = () => ({ 'Retry-After': text });
    watch('/gain');
    await pass(4000);
    expect(server.log.length).toBeGreaterThan(2);
  });
});

describe('many addresses', () => {
  it('all 1,000 arrive with no timeout, while writes and refreshes go first', async () => {
    const { store, watch, watchMany, server, errors } = open({ interval: 1000 });
    const values = watchMany(1000);
    await pass(50);
    void store.set('/gain', 1);
    expect(server.log.at(-1)).toBe('PUT /gain');
    await pass(25_000);
    expect([values.filter((value) => value.status() !== 'live'), errors]).toEqual([[], []]);

    server.log.length = 0;
    watch('/new');
    void store.refresh('/urgent');
    await pass(100);
    expect([server.log.slice(0, 2), server.mostOpen]).toEqual([['GET /urgent', 'GET /new'], 6]);
  });

  it('make way when their subscribers have left, or another is asked for', async () => {
    const { store, watch, server } = open();
    const watchers = Array.from({ length: 50 }, (_, index) => watch(`/${index}`));
    watchers.slice(0, 48).forEach(({ stop }) => stop());
    watch('/new');
    void store.refresh('/49');
    await pass(100);
    expect(server.log.slice(5, 8)).toEqual(['GET /49', 'GET /48', 'GET /new']);
  });

  it('can all be written at once', async () => {
    const { store } = open({ timeout: 1000 });
    const writes = Array.from({ length: 120 }, (_, index) => store.set(`/${index}`, 2));
    await pass(2100);
    await expect(Promise.all(writes)).resolves.toHaveLength(120);
  });

  it('all fail soon when the server is dead, but not for a few that hang', async () => {
    const { watchMany, server } = open({ timeout: 1000 });
    const failing = () => values.filter((value) => value.status() === 'error').length;
    server.hangs = (url) => url.length === 2;
    const values = watchMany(200);
    await pass(7000);
    expect(failing()).toBe(10);
    server.hangs = () => true;
    await pass(35_000);
    expect(failing()).toBe(200);
  });

  it('take more requests at a time if told to', () => {
    const { watchMany, server } = open({ maxRequests: 100 });
    watchMany(200);
    expect(server.open).toBe(99);
  });
});

it('expects the last of many parts for as long as the server works through them', async () => {
  const { store, watch } = open({ write: 'POST' });
  watch('/count');
  await pass(100);
  const counted: unknown[] = [];
  const count = () => store.update<number>('/count', (last) => counted.push(last) && last! + 1);
  for (let i = 0; i < 50; i++) void count();
  await pass(4000);
  void count();
  await pass(1200);
  expect(counted.at(-1)).toBe(51);
});
