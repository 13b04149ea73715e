// What only a real browser has: a cache, preflights, and six connections.
import { once } from 'node:events';
import { RequestListener, createServer, get } from 'node:http';
import { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { setTimeout } from 'node:timers/promises';
import { test } from '../support/devices';
import { dragDown } from '../support/downward-drag';
import { Stage, expect } from '../support/stage';

async function serve(answer: RequestListener) {
  const server = createServer(answer);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  return { url, close: () => server.close().closeAllConnections() };
}

const ALLOW_ALL = Object.fromEntries(
  ['Origin', 'Methods', 'Headers'].map((what) => [`Access-Control-Allow-${what}`, '*']),
);

async function mount(stage: Stage, template: string, given: object) {
  await stage.page.addInitScript((given) => Object.assign(window, { given }), given);
  await stage.mount(
    template,
    ({ inject, AuxStore }) => ({
      store: inject(AuxStore),
      level: {
        to: (window as any).given.url,
        transformReceive: ({ level }: any) => level,
        transformSend: (level: number) => ({ level }),
      },
    }),
    {
      aux: template !== '',
      setUp: async (kit) => {
        const { options, usesFetch, token } = (window as any).given;
        await kit.load('devices');
        const signIn = (request: any, next: any) =>
          next(token ? request.clone({ setHeaders: { Authorization: token } }) : request);
        const features = [kit.withInterceptors([signIn]), ...(usesFetch ? [kit.withFetch()] : [])];
        const http = kit.httpBackend(options);
        return {
          providers: [kit.provideHttpClient(...features), kit.provideAuxBackends({ http })],
        };
      },
    },
  );
}

for (const [way, usesFetch, isOwn, token] of [
  ['fetch', true, false],
  ['XHR', false, true],
  ['XHR, at an origin that allows no preflight', false, false],
  ['XHR, at an origin that wants a token', false, false, 'Bearer t'],
] as [string, boolean, boolean, string?][]) {
  test(`a poll and a refresh ask the server, and use 304: ${way} @once`, async ({
    page,
    sites,
    closing,
    complaints,
  }) => {
    const api = { gain: 1, statuses: [] as number[] };
    const { url } = closing(
      await serve((request, response) => {
        const { method, url, headers } = request;
        if (url !== '/gain') {
          return get(sites.stage + url, (it) =>
            it.pipe(response.writeHead(it.statusCode!, it.headers)),
          );
        }
        const allowed = { ...ALLOW_ALL, 'Access-Control-Allow-Headers': 'authorization, *' };
        if (method === 'OPTIONS') return response.writeHead(token ? 204 : 405, allowed).end();
        if (headers.authorization !== token) return response.writeHead(401, allowed).end();
        // Years old, so that the browser would keep it for months.
        const modified = new Date(1e12 + 1000 * api.gain).toUTCString();
        const status = headers['if-modified-since'] === modified ? 304 : 200;
        api.statuses.push(status);
        return response
          .writeHead(status, { ...allowed, 'Last-Modified': modified })
          .end(`${api.gain}`);
      }),
    );
    await mount(new Stage(page, isOwn ? url : sites.stage, false), '', { usesFetch, token });
    const refreshed = () =>
      page.evaluate(
        async (url) => (await host.store.refresh(url, true), host.store.get(url)),
        `${url}/gain`,
      );
    expect(await refreshed()).toBe(1);
    api.gain = 2;
    api.statuses = [];
    expect([await refreshed(), await refreshed(), api.statuses]).toEqual([2, 2, [200, 304]]);

    await page.evaluate(
      (url) => void host.store.onGet(url, (it: number) => (host.gain = it), { interval: 50 }),
      `${url}/gain`,
    );
    await expect.poll(() => api.statuses.length).toBeGreaterThan(4);
    api.gain = 3;
    await expect.poll(() => page.evaluate(() => host.gain)).toBe(3);
    if (token) expect(complaints.splice(0)).toEqual([expect.stringContaining('401')]);
  });
}

test('many polls on a slow server never time out, and a write passes them @once', async ({
  stage,
  page,
  closing,
}) => {
  const count = Number(process.env['POLLED_ADDRESSES'] ?? 150);
  const api = { answered: 0, whenWritten: 0 };
  const { url } = closing(
    await serve(async ({ method }, response) => {
      if (method === 'PUT') api.whenWritten = api.answered;
      if (method === 'GET') await setTimeout(100).then(() => api.answered++);
      response.writeHead(200, ALLOW_ALL).end('1');
    }),
  );
  await mount(stage, '', { options: { interval: 1000, timeout: count === 150 ? 2000 : 10_000 } });
  await page.evaluate(
    async ({ url, count }) => {
      const paths = Array.from({ length: count }, (_, index) => `${url}/${index}`);
      const firstValues = paths.map((path) => new Promise((got) => host.store.onGet(path, got)));
      await Promise.all([...firstValues, host.store.set(`${url}/gain`, 2)]);
    },
    { url, count },
  );
  expect(api.whenWritten).toBeLessThan(50);
});

test('a fader that sends parts builds no backlog @once', async ({ stage, page, closing }) => {
  const api = { lamp: { level: -10, name: 'a' }, writes: 0 };
  const { url } = closing(
    await serve(async (request, response) => {
      if (request.method === 'PATCH') {
        Object.assign(api.lamp, JSON.parse(await text(request)));
        await setTimeout(400, api.writes++);
      }
      response.writeHead(200, ALLOW_ALL).end(JSON.stringify(api.lamp));
    }),
  );
  const fader = `<aux-fader min="-60" max="12" [auxConnect]="{ value: level }" />`;
  await mount(stage, fader, { url, options: { write: 'PATCH' } });
  const lamp = { level: await dragDown(stage), name: 'a' };
  expect([api.lamp, await page.evaluate((url) => host.store.get(url), url)]).toEqual([lamp, lamp]);
  expect(api.writes).toBeLessThan(15);
});
