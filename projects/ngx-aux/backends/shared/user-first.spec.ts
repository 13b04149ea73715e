// The user's writes and reads behind a crowd of others, in simulated time, on simulated devices.
import {
  HttpInterceptorFn,
  HttpResponse,
  provideHttpClient,
  withInterceptors,
} from '@angular/common/http';
import { ChangeDetectorRef } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { AuxParameters } from 'ngx-aux';
import { oscBackend } from 'ngx-aux/osc';
import { testWidget } from 'ngx-aux/testing';
import { NEVER, map, of, switchMap, timer } from 'rxjs';
import { DESK, simulatedDesk } from '../../osc/spec-support/simulated-desk';
import '../../spec-support/aux';
import { marksOf } from '../../spec-support/desk';
import { mount } from '../../spec-support/mount';
import { AuxStore, httpBackend, provideAuxBackends, socketBackend } from '../public-api';
import {
  JSON_FRAMES,
  pass,
  simulatedLink,
  timeUntil,
  useSimulatedTime,
} from '../spec-support/simulated-link';

type Values = Record<string, number>;

useSimulatedTime();

function jsonDevice(values: Values, roundTrip: number) {
  const link = simulatedLink(JSON_FRAMES, ({ id, method, params: [path, value] = [] }) => {
    if (method !== 'ping' && !(path in values)) return;
    if (method === 'set') values[path] = value;
    link.send({ id, result: values[path] ?? null, path });
  });
  return Object.assign(link, { roundTrip });
}

/** Each gives the providers of a backend whose device has these values. */
const DEVICES = {
  OSC(values: Values, roundTrip: number) {
    simulatedDesk(values).link.roundTrip = roundTrip;
    return [provideAuxBackends({ it: oscBackend({ url: 'ws://desk', device: DESK }) })];
  },
  'a socket with replies'(values: Values, roundTrip: number) {
    jsonDevice(values, roundTrip);
    const it = socketBackend({ url: 'ws://desk' }, ({ call }) => ({
      read: (path) => call('get', [path]),
      write: (path, value) => call('set', [path, value]),
      ping: () => call('ping'),
    }));
    return [provideAuxBackends({ it })];
  },
  'a socket with reports'(values: Values, roundTrip: number) {
    jsonDevice(values, roundTrip);
    const it = socketBackend<any>({ url: 'ws://desk' }, ({ send, report }) => ({
      read: (path) => send({ method: 'get', params: [path] }),
      write: (path, value) => send({ method: 'set', params: [path, value] }),
      receive: ({ path, result }) => report(path, result),
      ping: () => send({ method: 'ping' }),
    }));
    return [provideAuxBackends({ it })];
  },
  HTTP(values: Values, roundTrip: number) {
    const server: HttpInterceptorFn = ({ method, url, body }) =>
      timer(roundTrip / 2).pipe(
        switchMap(() => {
          if (method === 'PUT') values[url] = JSON.parse(body as string);
          return url in values ? of(`${values[url]}`) : NEVER;
        }),
        switchMap((text) => timer(roundTrip / 2).pipe(map(() => new HttpResponse({ body: text })))),
      );
    return [
      provideHttpClient(withInterceptors([server])),
      provideAuxBackends({ http: httpBackend({ interval: Infinity }) }),
    ];
  },
};

const pathsUpTo = (count: number, name = 'crowd') =>
  Array.from({ length: count }, (_, index) => `/${name}/${index}`);

async function page(kind: keyof typeof DEVICES, { roundTrip = 100, count = 2000 } = {}) {
  const crowd = pathsUpTo(count);
  const values: Values = { '/gain': 0.75, ...Object.fromEntries(crowd.map((path) => [path, 0])) };
  const at = (path: string) => (kind === 'HTTP' ? path : `it:${path}`);
  const mounted = mount(
    `<aux-knob min="0" max="1" [auxConnect]="{ value: to }" />`,
    { to: null as string | null },
    { providers: DEVICES[kind](values, roundTrip) },
  );
  const store = TestBed.inject(AuxStore);
  await pass(3 * roundTrip + 10);
  const failures: unknown[] = [];
  const knob = testWidget(mounted.fixture, 'aux-knob');
  const watch = (path: string) => {
    const value = store.getBackendValue(at(path));
    value.subscribe(() => undefined);
    return value;
  };
  const bind = (path: string) => {
    mounted.host.to = at(path);
    mounted.fixture.componentRef.injector.get(ChangeDetectorRef).markForCheck();
    mounted.fixture.detectChanges();
  };
  const writeCrowd = () =>
    crowd.map((path) => store.set(at(path), 1).catch((error) => failures.push(error)));
  return { ...mounted, store, crowd, values, at, knob, failures, watch, bind, writeCrowd };
}

const ALL = Object.keys(DEVICES) as (keyof typeof DEVICES)[];

describe.each(ALL)('%s, at 100 ms', (kind) => {
  it.each(['writes', 'reads', 'both'])("a hand's write passes 2,000 %s", async (load) => {
    const { knob, values, crowd, bind, watch, writeCrowd, errors } = await page(kind);
    bind('/gain');
    await timeUntil(() => knob.get() === 0.75);
    if (load !== 'writes') crowd.forEach(watch);
    if (load !== 'reads') writeCrowd();
    await pass(30);
    knob.drag(0.5);
    expect(await timeUntil(() => values['/gain'] === 0.5)).toBeLessThanOrEqual(200);
    // It is confirmed as quickly, so that the control is never marked.
    expect(await timeUntil(() => marksOf(knob.element).length === 0)).toBeLessThanOrEqual(600);
    expect([knob.get(), errors]).toEqual([0.5, []]);
  });

  it("a hand's write takes an earlier one to its address along, and stays behind it", async () => {
    const { knob, values, store, at, bind, writeCrowd } = await page(kind);
    bind('/gain');
    await timeUntil(() => knob.get() === 0.75);
    writeCrowd();
    void store.set(at('/gain'), 0.25);
    knob.drag(0.5);
    expect(await timeUntil(() => values['/gain'] === 0.5)).toBeLessThanOrEqual(300);
    await pass(40_000, undefined, 50);
    expect([values['/gain'], knob.get()]).toEqual([0.5, 0.5]);
  });

  it.each(['/gain', '/crowd/1999'])(
    'a control on %s has its value within a second, behind 2,000 reads',
    async (path) => {
      const { knob, values, crowd, watch, bind } = await page(kind);
      values[path] = 0.75;
      const others = crowd.map(watch);
      await pass(50);
      bind(path);
      expect(await timeUntil(() => knob.get() === 0.75)).toBeLessThanOrEqual(300);
      expect(others[1000].status()).toBe('waiting');
    },
  );

  it('time in the queue fails no write, and takes none back', async () => {
    const { crowd, values, failures, errors, knob, bind, writeCrowd, watch } = await page(kind, {
      roundTrip: 250,
    });
    const warn = jest.spyOn(console, 'warn');
    bind(crowd[1999]);
    crowd.forEach(watch);
    await pass(1000);
    let settled = 0;
    for (const write of writeCrowd()) void write.then(() => settled++);
    const seen = new Set();
    while (settled < 2000) {
      await pass(100, undefined, 25);
      seen.add(`${knob.get()} ${knob.element.hasAttribute('data-aux-failed')}`);
    }
    expect([failures, errors, warn.mock.calls, [...seen]]).toEqual([[], [], [], ['1 false']]);
    expect(crowd.filter((path) => values[path] !== 1)).toEqual([]);
  });

  it('time in the queue fails no read() and no update', async () => {
    const { crowd, store, at, values } = await page(kind, { count: 1500 });
    const parameters = TestBed.inject(AuxParameters);
    const outcomes: unknown[] = [];
    const note = (outcome: unknown) => outcomes.push(outcome);
    for (const path of crowd) parameters.get(at(path)).read().then(note, note);
    const update = store.update(at('/gain'), (value) => Number(value) - 0.25);
    await timeUntil(() => outcomes.length === 1500 && values['/gain'] === 0.5);
    await Promise.all([update, pass(1000)]);
    expect([...new Set(outcomes)]).toEqual([0]);
  });
});

it.each(['a socket with replies', 'HTTP'] as const)(
  '%s: a control takes no input while its read is on its way',
  async (kind) => {
    const { knob, values, bind } = await page(kind, { roundTrip: 3800, count: 0 });
    bind('/gain');
    await pass(3500);
    knob.drag(0.1);
    await pass(6000);
    expect([knob.get(), values['/gain']]).toEqual([0.75, 0.75]);
  },
);

describe.each(ALL.slice(0, 3))('%s, at 5 ms', (kind) => {
  it('100 addresses are read within 5 s, behind 199 that the device lacks', async () => {
    const { crowd, watch } = await page(kind, { roundTrip: 5, count: 100 });
    pathsUpTo(199, 'missing').forEach(watch);
    const good = crowd.map(watch);
    expect(await timeUntil(() => good.every((it) => it.status() === 'live'))).toBeLessThan(5000);
  });

  it('and written', async () => {
    const { crowd, store, at, values, writeCrowd } = await page(kind, { roundTrip: 5, count: 100 });
    for (const path of pathsUpTo(199, 'missing')) store.set(at(path), 1).catch(() => undefined);
    writeCrowd();
    expect(await timeUntil(() => crowd.every((path) => values[path] === 1))).toBeLessThan(5000);
  });

  it('a control on an address that it lacks takes input in the end', async () => {
    const { knob, bind } = await page(kind, { roundTrip: 5, count: 0 });
    bind('/missing');
    await pass(10_100);
    knob.grab();
    expect(knob.move(0.5)).toBe(true);
    await pass(10_100);
  });
});

it('addresses that stay silent leave room for the polls of others', async () => {
  const { values, watch } = await page('OSC', { count: 0 });
  const gain = watch('/gain');
  pathsUpTo(2000, 'missing').forEach(watch);
  await pass(40_000, undefined, 50);
  values['/gain'] = 0.5;
  expect(await timeUntil(() => gain.value === 0.5)).toBeLessThan(4500);
});
