import { once } from 'node:events';
import { ServerResponse, createServer } from 'node:http';
import { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';

const FORM = '<!doctype html><form><input name="user"><input type="password"></form>';

/** The type and the body of each place that is not the device. */
const PAGES: Record<string, [type: string, body: string]> = {
  '/login': ['text/html', FORM],
  '/api/signin': ['application/json', '{"signedIn":false}'],
  '/oauth2/start': ['text/html', '<html><a href="#">Continue</a></html>'],
  '/portal': ['text/html', '<html><h1>Welcome, guest</h1></html>'],
  '/settings': ['text/html', FORM],
  '/network': ['text/html', `${FORM}<input name="ip"><select></select>`],
  '/saved': ['text/html', '<html>Saved.</html>'],
  '/result': ['application/json', '{"ok":true}'],
};

/** What happens to requests for `/gain`. */
export interface Detour {
  /** With 200, the page is served in place. */
  readonly status: number;
  readonly to: string;
  /** Which are led away before they reach the device. With `after`, writes once they have. */
  readonly when: 'all' | 'writes' | 'after';
}

/** A simulated device that rounds, at `/gain` and `/gain/`, behind a simulated proxy. */
export async function redirectingServer() {
  const server = createServer(async (request, response) => {
    const { method = '', url = '' } = request;
    const [body, path] = [await text(request), url.split('?')[0]];
    for (const what of ['Origin', 'Methods', 'Headers']) {
      response.setHeader(`Access-Control-Allow-${what}`, '*');
    }
    if (method === 'OPTIONS') return response.end();
    api.log.push(`${method} ${path}`);
    if (path in PAGES) return answer(response, ...PAGES[path]);
    const isWrite = method !== 'GET';
    const detour = path === '/gain' && (isWrite || api.detour?.when === 'all') && api.detour;
    if (isWrite && (!detour || detour.when === 'after')) api.gain = Math.round(Number(body));
    if (!detour) return answer(response, 'application/json', `${api.gain}`);
    if (detour.status === 200) return answer(response, ...PAGES[detour.to]);
    const headers = { Location: `${detour.to}?token=secret`, 'Cache-Control': 'no-store' };
    return response.writeHead(detour.status, headers).end();
  });
  await once(server.listen(0, '127.0.0.1').unref(), 'listening');
  const api = {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/gain`,
    gain: -10,
    detour: undefined as Detour | undefined,
    log: [] as string[],
    close: () => new Promise((resolve) => server.close(resolve).closeAllConnections()),
  };
  return api;
}

function answer(response: ServerResponse, type: string, body: string) {
  return response.writeHead(200, { 'Content-Type': type }).end(body);
}

type Sample = [method: 'PUT' | 'POST', detour: Detour];

const samples = (
  methods: Sample[0][],
  statuses: number[],
  places: string[],
  whens: Detour['when'][],
): Sample[] =>
  methods.flatMap((method) =>
    statuses.flatMap((status) =>
      places.flatMap((to) => whens.map((when): Sample => [method, { status, to, when }])),
    ),
  );

/** Ways in which a write gets status 200, and does not reach the device. */
export const LOST: Sample[] = [
  ...samples(['PUT', 'POST'], [302, 303, 307], ['/login'], ['all']),
  ...samples(
    ['PUT', 'POST'],
    [302],
    ['/api/signin', '/oauth2/start', '/portal', '/settings'],
    ['all', 'writes'],
  ),
  ...samples(['PUT', 'POST'], [200], ['/login'], ['all', 'writes']),
  ...samples(['POST'], [301, 302], ['/gain/'], ['all']),
];

/** Redirects with which a write does reach it. */
export const ARRIVING: Sample[] = [
  ...samples(['PUT', 'POST'], [307, 308], ['/gain/'], ['all']),
  ...samples(['PUT'], [301, 302], ['/gain/'], ['all']),
  ...samples(['PUT', 'POST'], [302, 303], ['/saved', '/result', '/settings'], ['after']),
  ...samples(['PUT', 'POST'], [303], ['/gain', '/gain/'], ['after']),
];
