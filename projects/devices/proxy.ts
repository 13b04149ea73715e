import { once } from 'node:events';
import { AddressInfo, Socket, connect, createServer } from 'node:net';

export type FaultyProxy = Awaited<ReturnType<typeof faultyProxy>>;

/** A TCP proxy on loopback that delays, cuts and goes silent. */
export async function faultyProxy(target: number) {
  const links = new Set<{ isSilent: boolean; cut(): void }>();
  const server = createServer({ noDelay: true }, (client) => {
    proxy.attempts.push(Date.now());
    client.on('error', () => undefined);
    if (proxy.isDown) return void client.destroy();
    const device = connect({ port: proxy.target, host: '127.0.0.1', noDelay: true });
    const link = {
      isSilent: false,
      cut() {
        links.delete(link);
        client.destroy();
        device.destroy();
      },
    };
    links.add(link);
    const relay = (from: Socket, to: Socket) => {
      // One chain keeps the order when the delay changes.
      let chain = Promise.resolve();
      const later = (work: () => void) => {
        const due = Date.now() + proxy.delay;
        chain = chain.then(async () => {
          if (due > Date.now()) await new Promise((done) => setTimeout(done, due - Date.now()));
          work();
        });
      };
      from.on('data', (data) => later(() => link.isSilent || to.write(data)));
      from.on('close', () => later(() => (link.isSilent && from === device) || link.cut()));
      from.on('error', () => undefined);
    };
    relay(client, device);
    relay(device, client);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  const proxy = {
    url: `ws://127.0.0.1:${(server.address() as AddressInfo).port}`,
    target,
    /** Each way, in ms. */
    delay: 0,
    isDown: false,
    /** When each connection was asked for. */
    attempts: [] as number[],
    links,
    cut: () => links.forEach((link) => link.cut()),
    /** The present connections stay open, and carry nothing ever again. */
    silence: () => links.forEach((link) => (link.isSilent = true)),
    down() {
      proxy.isDown = true;
      proxy.cut();
    },
    up: () => void (proxy.isDown = false),
    close() {
      proxy.down();
      return new Promise((resolve) => server.close(resolve));
    },
  };
  return proxy;
}
