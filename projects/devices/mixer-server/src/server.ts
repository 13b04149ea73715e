import { once } from 'node:events';
import { createServer } from 'node:http';
import { AddressInfo } from 'node:net';
import { WebSocketServer } from 'ws';
import { Client, LIMITS } from './client';
import { runMeters } from './meters';
import { Mixer } from './mixer';

const LOCAL_PAGE = /^https?:\/\/(localhost|127\.0\.0\.1|\[::1\])(:\d+)?$/;

export interface MixerServerOptions {
  /** 8080 by default. 0 takes a free one. */
  readonly port?: number;
  /** 127.0.0.1 by default. */
  readonly host?: string;
  /** The origins of the pages that may connect. By default, those served from this computer. */
  readonly origins?: readonly string[];
  /** Added to each round trip, in ms. */
  readonly delay?: number;
}

export interface MixerServer {
  readonly url: string;
  readonly port: number;
  readonly mixer: Mixer;
  close(): Promise<void>;
}

/** Starts a mixer of 16 channels that speaks AWML's RPC protocol. */
export async function startMixerServer(options: MixerServerOptions = {}): Promise<MixerServer> {
  const { port = 8080, host = '127.0.0.1', origins, delay = 0 } = options;
  // Browsers always name their origin, and any other program could name one at will.
  const isAllowed = (origin?: string): boolean =>
    origin === undefined || (origins ? origins.includes(origin) : LOCAL_PAGE.test(origin));
  const http = createServer((_, response) => response.writeHead(426).end('Connect by WebSocket.'));
  const server = new WebSocketServer({
    server: http,
    maxPayload: LIMITS.message,
    verifyClient: ({ origin }, done) => done(isAllowed(origin), 403, 'Origin not allowed'),
  });
  http.listen(port, host);
  await once(server, 'listening');

  const mixer = new Mixer();
  const stopMeters = runMeters(mixer);
  server.on('connection', (socket) => new Client(socket, mixer, delay));
  const taken = (server.address() as AddressInfo).port;
  return {
    url: `ws://${host.includes(':') ? `[${host}]` : host}:${taken}`,
    port: taken,
    mixer,
    close() {
      stopMeters();
      server.clients.forEach((socket) => socket.terminate());
      // A socket that has not finished its handshake would keep the server open.
      return new Promise((resolve) => http.close(() => resolve()).closeAllConnections());
    },
  };
}
