import { once } from 'node:events';
import { IncomingHttpHeaders, createServer } from 'node:http';
import { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';

/** Holds one body for each path. A test may delay the requests, or answer in its own way. */
export async function restServer() {
  const server = createServer(async (request, response) => {
    const { method, url = '', headers } = request;
    const [read, body] = [api.bodies[url], await text(request)];
    api.log.push(`${method} ${body}`.trim());
    api.headers = headers;
    await api.gates.shift();
    if (method !== 'GET' && api.status === 200) {
      api.bodies[url] = method === 'PATCH' ? patched(api.bodies[url], body) : body;
    }
    response.writeHead(api.status, { 'Content-Type': api.type });
    response.end(method === 'GET' ? read : (api.answer ?? `{"saved":${body}}`));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const api = {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    bodies: { '/gain': '10' } as Record<string, string>,
    log: [] as string[],
    headers: {} as IncomingHttpHeaders,
    /** What each of the next requests waits for. */
    gates: [] as unknown[],
    /** The body of the reply to a write, in place of the usual one. */
    answer: undefined as string | undefined,
    status: 200,
    type: 'application/json',
    close: () => new Promise((resolve) => server.close(resolve).closeAllConnections()),
  };
  return api;
}

/** JSON Merge Patch, but for its removals. */
function patched(body = 'null', patch: string) {
  const merge = (into: any, part: any): unknown =>
    into?.constructor === Object && part?.constructor === Object
      ? {
          ...into,
          ...Object.fromEntries(Object.keys(part).map((key) => [key, merge(into[key], part[key])])),
        }
      : part;
  return JSON.stringify(merge(JSON.parse(body), JSON.parse(patch)));
}
