// A WebSocket in simulated time, with a network and a device behind it.
import { TextDecoder, TextEncoder } from 'node:util';

/** Jest's own asynchronous way takes a real millisecond for each timer. */
export async function pass(ms: number, look?: () => void, step = 10) {
  for (let left = ms; left > 0; left -= step) {
    jest.advanceTimersByTime(Math.min(left, step));
    await new Promise(process.nextTick);
    look?.();
  }
}

/** How long it takes until a condition holds, in ms. */
export async function timeUntil(isMet: () => unknown, most = 120_000) {
  let time = 0;
  for (; !isMet() && time < most; time += 10) await pass(10);
  return isMet() ? time : Infinity;
}

export function useSimulatedTime() {
  beforeEach(() => {
    jest.useFakeTimers({ doNotFake: ['nextTick', 'queueMicrotask'] });
    jest.spyOn(Math, 'random').mockReturnValue(0.5);
  });
  afterEach(() => jest.useRealTimers().restoreAllMocks());
}

/** Has every WebSocket lead to `receive`. */
export function simulatedLink<M>(
  codec: { decode(frame: any): M[]; encode(message: any): unknown },
  receive: (message: M) => void,
) {
  const sockets = new Set<EventTarget>();
  const travel = (message: M, isToDevice: boolean, arrive: () => void) => {
    const detour = link.detour(message, isToDevice);
    if (detour < Infinity) setTimeout(arrive, link.roundTrip / 2 + detour);
  };
  class Socket extends EventTarget {
    readonly OPEN = 1;
    readyState = 1;

    constructor() {
      super();
      sockets.add(this);
      setTimeout(() => this.dispatchEvent(new Event('open')));
    }

    send(frame: unknown) {
      for (const message of codec.decode(frame)) travel(message, true, () => receive(message));
    }

    close() {
      this.readyState = 3;
      sockets.delete(this);
    }
  }
  const link = {
    roundTrip: 100,
    /** How much longer a message takes, in ms. With `Infinity` it is lost. */
    detour: (() => 0) as (message: M, isToDevice: boolean) => number,
    /** From the device. */
    send(message: unknown) {
      const data = codec.encode(message);
      travel(codec.decode(data)[0], false, () =>
        sockets.forEach((socket) => socket.dispatchEvent(new MessageEvent('message', { data }))),
      );
    },
  };
  Object.assign(globalThis, { WebSocket: Socket, TextDecoder, TextEncoder });
  return link;
}

export const JSON_FRAMES = {
  decode: (frame: string): any[] => [JSON.parse(frame)].flat(),
  encode: JSON.stringify,
};
