import * as OCA from 'aes70';
import { WebSocket } from 'ws';
import { Device, socketServer } from './device';

const { Notification, Response, SP, Types, decodeMessage, encodeMessage } = OCA as any;

const [SUBSCRIPTION_MANAGER, ROOT, FIRST_GAIN] = [4, 100, 4096];
const [OK, OUT_OF_RANGE, NOT_IMPLEMENTED] = [0, 7, 8];
const [MIN, MAX] = [-96, 12];

const isMute = (path: string) => path.endsWith('/State');

/**
 * An AES70 device with one object in its root block for each value: an `OcaGain` at `Role/Gain`,
 * and an `OcaMute` at `Role/State`.
 * The package has no device side, so this answers by hand, with the package's codec.
 */
export async function aes70Device(values: Record<string, number>) {
  const paths = Object.keys(values);
  const state = { ...values };
  const writes: Device['writes'] = [];
  const subscriptions: string[] = [];
  const subscribers = new Set<{ socket: WebSocket; event: any; method: any }>();
  const pathOf = (object: number) => paths[object - FIRST_GAIN];
  const encode = (types: unknown[], ...items: unknown[]) =>
    new SP.signature(...types).encode(...items);
  const decode = (types: unknown[], { parameters }: any) =>
    new SP.signature(...types).low_decode(new DataView(parameters));

  const change = (path: string, value: unknown) => {
    state[path] = value as number;
    const property = new Types.OcaPropertyID(4, 1);
    const type = isMute(path) ? SP.UINT8 : SP.FLOAT32;
    const data = encode([Types.OcaPropertyID, type, SP.UINT8], property, value, 1);
    for (const { socket, event, method } of subscribers) {
      if (pathOf(event.EmitterONo) !== path) continue;
      socket.send(encodeMessage(new Notification(method.ONo, 1, 1, null, event, 2, data)));
    }
  };
  const unsubscribe = (matches: (subscriber: any) => boolean) => {
    for (const subscriber of [...subscribers].filter(matches)) {
      subscribers.delete(subscriber);
      const path = pathOf(subscriber.event.EmitterONo);
      if (path) subscriptions.push(`-${path}`);
    }
  };

  /** Gives a status, and the number and bytes of any results. */
  const run = (socket: WebSocket, command: any): [number, number?, ArrayBuffer?] => {
    const path = pathOf(command.target);
    const target = path ? (isMute(path) ? 'mute' : 'gain') : command.target;
    switch (`${target} ${command.method_level}.${command.method_index}`) {
      case `${ROOT} 1.5`:
      case 'mute 1.5':
      case 'gain 1.5': {
        // The package cannot encode a string in Node. In ASCII, that is a list of bytes.
        const role = [...Buffer.from(path?.split('/')[0] ?? 'Root')];
        return [OK, 1, encode([SP.LIST(SP.UINT8)], role)];
      }
      case `${ROOT} 3.5`: {
        // Number, class and version of each. The package cannot encode a class as its own type.
        const types = paths.flatMap(() => [SP.UINT32, SP.LIST(SP.UINT16), SP.UINT16]);
        const members = paths.flatMap((it, i) => [
          FIRST_GAIN + i,
          [1, 1, 1, isMute(it) ? 2 : 5],
          2,
        ]);
        return [OK, 1, encode([SP.UINT16, ...types], paths.length, ...members)];
      }
      case 'gain 4.1':
        return [OK, 3, encode([SP.FLOAT32, SP.FLOAT32, SP.FLOAT32], state[path], MIN, MAX)];
      case 'mute 4.1':
        return [OK, 1, encode([SP.UINT8], state[path])];
      case 'mute 4.2':
      case 'gain 4.2': {
        const [value] = decode([isMute(path) ? SP.UINT8 : SP.FLOAT32], command);
        if (value > MAX) return [OUT_OF_RANGE];
        writes.push([path, value]);
        change(path, value);
        return [OK];
      }
      case `${SUBSCRIPTION_MANAGER} 3.1`: {
        const [event, method] = decode([Types.OcaEvent, Types.OcaMethod], command);
        subscribers.add({ socket, event, method });
        if (pathOf(event.EmitterONo)) subscriptions.push(`+${pathOf(event.EmitterONo)}`);
        return [OK];
      }
      case `${SUBSCRIPTION_MANAGER} 3.2`: {
        const [, method] = decode([Types.OcaEvent, Types.OcaMethod], command);
        unsubscribe((other) => other.socket === socket && other.method.ONo === method.ONo);
        return [OK];
      }
      default:
        return [NOT_IMPLEMENTED];
    }
  };

  const { server, port, url, close } = await socketServer();
  server.on('connection', (socket) => {
    socket.on('close', () => unsubscribe((subscriber) => subscriber.socket === socket));
    socket.on('message', (bytes: Buffer) => {
      const view = new DataView(new Uint8Array(bytes).buffer);
      for (let position = 0; position >= 0 && position < view.byteLength;) {
        const messages: any[] = [];
        position = decodeMessage(view, position, messages);
        for (const message of messages) {
          const isKeepAlive = 'time' in message;
          const reply = isKeepAlive
            ? message
            : new Response(message.handle, ...run(socket, message));
          socket.send(encodeMessage(reply));
        }
      }
    });
  });
  const read = (path: string) => state[path];
  return { port, url, sockets: server.clients, writes, subscriptions, read, change, close };
}
