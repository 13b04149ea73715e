import { once } from 'node:events';
import { ServerResponse, createServer, get } from 'node:http';
import { AddressInfo } from 'node:net';
import { createInterface } from 'node:readline';
import { text } from 'node:stream/consumers';

/** As much of a browser's `EventSource` as this server needs, since Node 20 has none. */
class EventSource {
  onmessage?: (event: { data: string }) => void;
  readonly close: () => void;

  constructor(url: string) {
    const request = get(url, (input) =>
      createInterface({ input })
        .on('line', (line) => line && this.onmessage?.({ data: line.slice('data: '.length) }))
        .on('error', () => undefined),
    ).on('error', () => undefined);
    this.close = () => void request.destroy();
  }
}

/** Streams each value as server-sent events, and takes a new one by POST. */
export async function eventServer(values: Record<string, unknown>) {
  const streams = new Map<ServerResponse, string>();
  const send = (path: string, data: string) =>
    streams.forEach((watched, stream) => watched === path && stream.write(`data: ${data}\n\n`));
  let isLoggedIn = true;
  const server = createServer(async (request, reply) => {
    const path = request.url!.slice(1);
    if (path === 'login') return reply.end('Please log in.');
    if (!isLoggedIn) return reply.writeHead(302, { Location: '/login' }).end();
    if (!(path in values)) return reply.writeHead(404).end('No such light.');
    if (request.method === 'POST') {
      send(path, (values[path] = await text(request)));
      return reply.end();
    }
    streams.set(reply.writeHead(200, { 'Content-Type': 'text/event-stream' }), path);
    return reply.write(`data: ${values[path]}\n\n`);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    EventSource,
    send,
    logOut: () => void (isLoggedIn = false),
    close: () => new Promise((resolve) => server.close(resolve).closeAllConnections()),
  };
}
