import { TestBed } from '@angular/core/testing';
import { AuxParameters } from 'ngx-aux';
import { TextDecoder, TextEncoder } from 'node:util';
import { simulatedArdour } from '../../../../devices/simulated-ardour';
import { testStore } from '../../../backends/spec-support/test-store';
import { decodePacket, encodeMessage } from '../../packets';
import { ardour, oscBackend } from '../../public-api';

export function useSimulatedTime() {
  beforeEach(() => jest.useFakeTimers({ doNotFake: ['nextTick'] }));
  afterEach(() => {
    TestBed.resetTestingModule();
    jest.useRealTimers().restoreAllMocks();
  });
}

export async function pass(ms: number) {
  for (let left = ms; left > 0; left -= 20) {
    jest.advanceTimersByTime(Math.min(left, 20));
    await new Promise(process.nextTick);
  }
}

/** A simulated Ardour behind a bridge, and a page with the backend `daw`. Time has yet to pass. */
export function studio(roundTrip = 0) {
  const sockets = new Set<EventTarget>();
  const net = { loses: (() => false) as (address: string, isToArdour: boolean) => boolean };
  const travel = (address: string, isToArdour: boolean, arrive: () => void) =>
    net.loses(address, isToArdour) || setTimeout(arrive, roundTrip / 2);
  const daw = simulatedArdour((...message) =>
    travel(message[0], false, () => {
      const data = encodeMessage(message).buffer;
      for (const socket of sockets) socket.dispatchEvent(new MessageEvent('message', { data }));
    }),
  );
  class Socket extends EventTarget {
    readonly OPEN = 1;
    readonly readyState = 1;
    readonly close = () => sockets.delete(this);

    constructor() {
      super();
      setTimeout(() => sockets.add(this) && this.dispatchEvent(new Event('open')));
    }

    send({ buffer }: DataView) {
      const [message] = decodePacket(new Uint8Array(buffer), () => undefined);
      travel(message.address, true, () => daw.take(message));
    }
  }
  Object.assign(globalThis, { WebSocket: Socket, TextDecoder, TextEncoder });
  const backend = () => oscBackend({ url: 'ws://bridge', device: ardour() });
  const { store, errors, watch } = testStore({ daw: backend() });
  return {
    daw,
    net,
    store,
    errors,
    parameters: TestBed.inject(AuxParameters),
    openPage: (name: string) => store.registerBackend(name, backend()),
    /** Collects the values of a path, without repetitions. */
    follow(path: string, page = 'daw') {
      const { seen } = watch(`${page}:${path}`);
      return () => seen.filter((value, index) => index === 0 || value !== seen[index - 1]);
    },
    /** Gives `'done'` or the error's message, once time has passed. */
    write: (path: string, value: unknown) =>
      store.set(`daw:${path}`, value).then(
        () => 'done',
        (error: Error) => error.message,
      ),
    loseNext(wanted: string, wayToArdour: boolean) {
      let isLost = false;
      net.loses = (address, isToArdour) =>
        !isLost && (isLost = address === wanted && isToArdour === wayToArdour);
    },
    /** Loses all that Ardour says of a change. */
    unheard(change: () => void) {
      net.loses = () => true;
      change();
      net.loses = () => false;
    },
  };
}
