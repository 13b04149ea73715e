import { OscRequest, decodePacket, encodeMessage } from '../ngx-aux/osc/packets';
import { udpSocket } from './udp';

/** How long the desk keeps a subscription, in ms. */
const LEASE = 10_000;

/** How many values a float has. This must not be taken from the profile, which it is to test. */
const STEPS: [RegExp, number][] = [
  [/\/fader$/, 1024],
  [/(level|gate\/thr)$/, 161],
  [/\/(trim|rtntrim|gain)$/, 145],
  [/eq\/\d\/f$/, 201],
  [/(eq\/\d\/g|attack|dyn\/thr)$/, 121],
  [/eq\/\d\/q$/, 72],
  [/\/range$/, 58],
  [/\/knee$/, 6],
  [/\/mgain$/, 49],
  [/delay\/time$/, 4998],
];
const INTEGER = /\/(on|color|type|mode|ratio|sel)$/;
/** The names that some integers may be written by. */
const NAMES: [RegExp, string[]][] = [
  [/eq\/\d\/type$/, ['LCut', 'LShv', 'PEQ', 'VEQ', 'HShv', 'HCut']],
  [/insert\/sel$/, ['OFF', 'FX1L', 'FX1R']],
];
const BAND = ['type', 'f', 'g', 'q'];

const lookUp = <T>(table: [RegExp, T][], path: string) => table.find(([it]) => it.test(path))?.[1];

/**
 * A simulated X32 or X Air, with the manners that Patrick-Gilles Maillot's protocol notes describe. An address
 * with no argument reads. `/xremote` and `/meters` last 10 s, the first for four clients. An X32 tells a
 * writer nothing, and an X Air echoes. A strip's floats have their true steps, and all others 101 here.
 */
export async function simulatedX32(
  values: Record<string, number | string> = {},
  model: 'X32' | 'X Air' = 'X32',
) {
  const state: typeof values = { '/ch/01/mix/fader': 0, ...values };
  const [remotes, meters] = [new Map<number, number>(), new Map<number, number>()];
  const current = (leases: Map<number, number>) =>
    [...leases].filter(([, end]) => end > performance.now()).map(([port]) => port);
  const typeOf = (path: string) =>
    typeof state[path] === 'string' ? 's' : INTEGER.test(path) ? 'i' : 'f';
  const send = (port: number, ...request: OscRequest) => socket.send(encodeMessage(request), port);

  const change = (path: string, value: any, writer?: number) => {
    const steps = (lookUp(STEPS, path) ?? 101) - 1;
    state[path] =
      typeOf(path) === 'f' && desk.rounds
        ? Math.fround(Math.round(Math.min(Math.max(value, 0), 1) * steps) / steps)
        : value;
    desk.changed();
    for (const port of current(remotes)) {
      if (port !== writer || model === 'X Air') send(port, path, typeOf(path), state[path]);
    }
  };
  const socket = await udpSocket((packet, { port }) => {
    // It takes no bundles.
    if (packet[0] !== 0x2f) return;
    for (const { address, types, args } of decodePacket(packet, () => undefined)) {
      desk.heard.push({ address, types, args, at: performance.now() });
      const named = lookUp(NAMES, address)?.indexOf(args[0] as string) ?? -1;
      const others = current(remotes).filter((other) => other !== port);
      if (address === '/xremote' && others.length < 4) remotes.set(port, performance.now() + LEASE);
      else if (address === '/meters' && args[0] === '/meters/1')
        meters.set(port, performance.now() + LEASE);
      else if (address === '/unsubscribe') meters.delete(port);
      else if (address in state && types === '')
        send(port, address, typeOf(address), state[address]);
      else if (address in state && types === typeOf(address)) change(address, args[0], port);
      else if (address in state && named >= 0) change(address, named, port);
      else if (`${address}/q` in state && types === 'ifff')
        BAND.forEach((field, index) => change(`${address}/${field}`, args[index], port));
      else if (address === '/node' && `/${args[0]}` in state)
        send(port, 'node', 's', `/${args[0]} ${state[`/${args[0]}`]}\n`);
    }
  });

  const blob = () => {
    const [count, size] = model === 'X32' ? [96, 4] : [40, 2];
    const bytes = Buffer.alloc(4 + count * size);
    bytes.writeInt32LE(count);
    desk.levels.forEach((level, index) =>
      size === 4
        ? bytes.writeFloatLE(level, 4 + 4 * index)
        : bytes.writeInt16LE(level * 256, 4 + 2 * index),
    );
    return bytes;
  };
  const metering = setInterval(
    () => current(meters).forEach((port) => send(port, '/meters/1', 'b', blob())),
    50,
  );

  const desk = {
    port: socket.port,
    heard: [] as { address: string; types: string; args: readonly unknown[]; at: number }[],
    /** Maillot's emulator keeps a float as it comes. */
    rounds: true,
    /** Called after each change, whoever has made it. */
    changed: (): unknown => undefined,
    levels: [] as number[],
    clients: () => current(remotes).length,
    /** The values that were sent to an address, in order. */
    writesTo: (path: string) =>
      desk.heard.filter(({ address }) => address === path).flatMap(({ args }) => args),
    read: (path: string) => state[path],
    change: (path: string, value: unknown) => change(path, value),
    forget: () => [remotes, meters].forEach((leases) => leases.clear()),
    close: () => (clearInterval(metering), socket.close()),
  };
  return desk;
}
