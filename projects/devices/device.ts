import { once } from 'node:events';
import { createServer } from 'node:http';
import { AddressInfo } from 'node:net';
import { WebSocketServer } from 'ws';

/** A real server on loopback, with what a test needs to know of it. Its values are -60 to 12. */
export interface Device {
  readonly port: number;
  /** The writes that clients have made, in order. */
  readonly writes: [path: string, value: unknown][];
  /** `+path` for each subscription, and `-path` for each that was cancelled or lost. */
  readonly subscriptions: string[];
  read(path: string): unknown;
  /** A change made at the device itself. */
  change(path: string, value: unknown): void;
  close(): Promise<unknown>;
}

export type StartDevice = (values: Record<string, number>) => Promise<Device>;

/** Paths that every device here has. */
export const [A, B] = ['ch/1/gain', 'ch/2/gain'];

export async function socketServer() {
  const http = createServer();
  const server = new WebSocketServer({ server: http });
  await once(http.listen(0, '127.0.0.1'), 'listening');
  server.on('connection', (socket) => socket.on('error', () => undefined));
  const { port } = server.address() as AddressInfo;
  const close = () => {
    server.clients.forEach((socket) => socket.terminate());
    return new Promise((resolve) => http.close(resolve).closeAllConnections());
  };
  return { server, port, url: `ws://127.0.0.1:${port}`, close };
}
