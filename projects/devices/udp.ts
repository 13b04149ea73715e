import { RemoteInfo, createSocket } from 'node:dgram';
import { once } from 'node:events';
import { parseArguments } from '../ngx-aux/bridge/arguments';
import { startBridge } from '../ngx-aux/bridge/bridge';
import { BridgeOptions } from '../ngx-aux/bridge/options';

/** A UDP socket on loopback. */
export async function udpSocket(
  receive: (packet: Buffer, sender: RemoteInfo) => void,
  host = '127.0.0.1',
) {
  const socket = createSocket({ type: 'udp4', recvBufferSize: 2 ** 22 }).on('message', receive);
  await once(socket.bind(0, host), 'listening');
  let isOpen = true;
  return {
    port: socket.address().port,
    send: (packet: NodeJS.ArrayBufferView, port: number) =>
      void (isOpen && socket.send(packet, port, '127.0.0.1')),
    close: () => ((isOpen = false), new Promise<void>((resolve) => socket.close(resolve))),
  };
}

/** The bridge in this process, on a free port. */
export async function bridgeTo(port: number, ...args: string[]) {
  const log: string[] = [];
  const options = parseArguments(['--port', '0', '--to', `127.0.0.1:${port}`, ...args]);
  return { ...(await startBridge(options as BridgeOptions, (line) => log.push(line))), log };
}

/** Stands between one client and a device, and delays and loses packets. The losses are seeded. */
export async function lossyRelay(target: number) {
  let client = 0;
  let seed = 1;
  const random = () => (seed = (seed * 48271) % 0x7fffffff) / 0x7fffffff;
  const pass = (packet: Buffer, isToDevice: boolean, send: () => void) => {
    if (relay.loses(packet, isToDevice) || random() < relay.loss) relay.lost++;
    else if (relay.delay) setTimeout(send, relay.delay);
    else send();
  };
  const front = await udpSocket((packet, { port }) => {
    client = port;
    pass(packet, true, () => relay.toDevice(packet));
  });
  const openBack = () =>
    udpSocket((packet) => pass(packet, false, () => front.send(packet, client)));
  let back = await openBack();
  const relay = {
    port: front.port,
    toDevice: (packet: NodeJS.ArrayBufferView): void => back.send(packet, target),
    /** Leads to another device. The old one may go on sending, but is no longer heard. */
    async switchTo(port: number) {
      const old = back;
      [back, target] = [await openBack(), port];
      await old.close();
    },
    /** Each way, in ms. */
    delay: 0,
    /** The share of packets that is lost, each way. */
    loss: 0,
    lost: 0,
    loses: (() => false) as (packet: Buffer, isToDevice: boolean) => boolean,
    close: () => Promise.all([front.close(), back.close()]),
  };
  return relay;
}

export async function freeUdpPort() {
  const { port, close } = await udpSocket(() => undefined);
  await close();
  return port;
}
