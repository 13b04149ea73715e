import { once } from 'node:events';
import { WebSocketServer } from 'ws';

/** A server of AWML's protocol that sends ready-made frames, so that the client sets the pace. */
export async function startFloodServer() {
  const server = new WebSocketServer({ host: '127.0.0.1', port: 0 });
  const streams = new Map();
  server.on('connection', (socket, { url }) => {
    const ids = [];
    streams.set(url.slice(1), { socket, ids });
    const answer = ([id, method]) => {
      if (method === 'capabilities') return [id, 1, 1, { supportsIds: false }];
      if (method === 'observeInfo') return [id, 1, 0, { type: 'parameter', access: 'r' }];
      ids.push(id);
      return [id, 1, 0, 0];
    };
    socket.on('message', (frame) => {
      const requests = JSON.parse(frame).filter(([id]) => id !== 0);
      socket.send(JSON.stringify(requests.map(answer)));
    });
  });
  await once(server, 'listening');

  return {
    urlFor: (peer) => `ws://127.0.0.1:${server.address().port}/${peer}`,
    /** Sends frames with one new value for each of the peer's subscriptions. */
    flood(peer, count) {
      const { socket, ids } = streams.get(peer);
      const frames = [-12.5, -31.25].map((value) =>
        JSON.stringify(ids.map((id) => [id, 1, 0, value])),
      );
      for (let index = 0; index < count; index++) socket.send(frames[index % 2]);
    },
    close() {
      for (const socket of server.clients) socket.terminate();
      server.close();
    },
  };
}
