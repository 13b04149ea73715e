// Random gestures on simulated devices behind a network that delays, loses and reorders packets, in simulated time.
import { TestBed } from '@angular/core/testing';
import fc from 'fast-check';
import { injectValue } from 'ngx-aux/backends';
import { TextDecoder, TextEncoder } from 'node:util';
import { testStore } from '../backends/spec-support/test-store';
import { OscMessage, OscRequest, decodePacket, encodeMessage } from './packets';
import { ardour, oscBackend, x32 } from './public-api';

type Send = (...request: OscRequest) => void;

/** Each takes a message with the value that it has, and gives its new value. */
const DEVICES = {
  X32: {
    profile: x32,
    hasLease: true,
    path: '/ch/01/mix/fader',
    rounding: 0.5 / 1023 + 1e-6,
    take({ address, args: [written] }: OscMessage, value: number, send: Send) {
      if (address !== this.path) return value;
      if (written !== undefined) return Math.fround(Math.round(Number(written) * 1023) / 1023);
      send(address, 'f', value);
      return value;
    },
  },
  Ardour: {
    profile: ardour,
    hasLease: false,
    path: '/strip/gain/1',
    // The profile takes values that are this near for the same.
    rounding: 1e-4,
    take({ address, args: [written] }: OscMessage, value: number, send: Send) {
      if (address === '/transport_speed') send(address, 'd', 0);
      // It is asked for the fader's position, since its answer in dB is not exact.
      if (address === '/strip/1/fader/dB') send(address, 'f', ((value / 6.0206 + 32) / 33) ** 8);
      if (address !== this.path || written === value) return value;
      send(address, 'f', written);
      return Number(written);
    },
  },
};

/** Jest's own asynchronous way takes a real millisecond for each timer. */
async function pass(ms: number, look?: () => void) {
  for (let left = ms; left > 0; left -= 20) {
    jest.advanceTimersByTime(Math.min(left, 20));
    await new Promise(process.nextTick);
    look?.();
  }
}

function network(device: (typeof DEVICES)['X32'], seed: number) {
  const random = () => (seed = (seed * 48271) % 0x7fffffff) / 0x7fffffff;
  const net = { value: 0, roundTrip: 0, loss: 0, detour: 0 };
  const detour = () => (net.detour && random() < 0.2 ? random() * net.detour : 0);
  const travel = (arrive: () => void) =>
    random() >= net.loss && setTimeout(arrive, net.roundTrip / 2 + detour());
  class Socket extends EventTarget {
    readonly OPEN = 1;
    readonly readyState = 1;
    readonly close = () => undefined;

    constructor() {
      super();
      setTimeout(() => this.dispatchEvent(new Event('open')));
    }

    send({ buffer }: DataView) {
      const [message] = decodePacket(new Uint8Array(buffer), fail);
      travel(() => (net.value = device.take(message, net.value, this.answer)));
    }

    private readonly answer: Send = (...request) =>
      travel(() =>
        this.dispatchEvent(new MessageEvent('message', { data: encodeMessage(request).buffer })),
      );
  }
  Object.assign(globalThis, { WebSocket: Socket, TextDecoder, TextEncoder });
  return net;
}

const fail = (problem: string) => expect(problem).toBeUndefined();

const level = fc.oneof(
  fc.constantFrom(0, 1),
  fc.integer({ min: 0, max: 1000 }).map((it) => it / 1000),
);
/** A stroke of one step is a click, and one that leads back ends where its gesture began. */
const stroke = fc.record({
  to: fc.option(level, { nil: 'back' as const, freq: 3 }),
  steps: fc.constantFrom(1, 3, 25),
  gap: fc.constantFrom(16, 33, 150),
});
const run = fc.record({
  seed: fc.integer({ min: 1000, max: 2 ** 30 }),
  roundTrip: fc.constantFrom(0, 150, 800),
  isSudden: fc.boolean(),
  loss: fc.constantFrom(0, 0.05),
  /** The most that a packet may take longer than the others, in ms. */
  detour: fc.constantFrom(0, 40, 400),
  /** How many addresses are in use that the device lacks. */
  missing: fc.constantFrom(0, 0, 60),
  /** What the value becomes, unheard, while the page stands still after the gestures. */
  frozen: fc.option(level, { nil: undefined, freq: 2 }),
  gestures: fc.array(fc.array(stroke, { minLength: 1, maxLength: 3 }), {
    minLength: 1,
    maxLength: 3,
  }),
});

beforeEach(() => jest.useFakeTimers({ doNotFake: ['nextTick'] }));
afterEach(() => jest.useRealTimers().restoreAllMocks());

it.each(Object.entries(DEVICES))(
  '%s: no jump, no failure, and the last write arrives',
  async (_, device) => {
    const warn = jest.spyOn(console, 'warn');
    jest.spyOn(Math, 'random').mockReturnValue(0.5);
    await fc.assert(
      fc.asyncProperty(run, async ({ seed, roundTrip, isSudden, loss, gestures, ...faults }) => {
        warn.mockClear();
        const net = Object.assign(network(device, seed), { roundTrip: isSudden ? 0 : roundTrip });
        const {
          store,
          errors,
          watch: subscribe,
        } = testStore({
          it: oscBackend({ url: 'ws://bridge', device: device.profile() }),
        });
        const address = `it:${device.path}`;
        const shown = TestBed.runInInjectionContext(() =>
          injectValue<number>(address, { expected: true }),
        );
        await pass(2000);
        Object.assign(net, { roundTrip, loss, detour: faults.detour });
        for (let index = 0; index < faults.missing; index++) subscribe(`it:/missing/${index}`);
        const ownErrors = () => errors.filter((it) => !it.includes('/missing/'));

        let [written, jump] = [0, 0];
        const watch = (ms: number) =>
          pass(ms, () => (jump = Math.max(jump, Math.abs(shown()! - written))));
        for (const strokes of gestures) {
          const start = (written = shown()!);
          for (const { to, steps, gap } of strokes) {
            const [from, end] = [written, to === 'back' ? start : to];
            for (let step = steps - 1; step >= 0; step--) {
              written = end + ((from - end) * step) / steps;
              store.set(address, written).catch(({ message }) => errors.push(message));
              await watch(gap);
            }
          }
          await watch(5000);
          expect(Math.max(jump, Math.abs(net.value - written))).toBeLessThanOrEqual(
            device.rounding,
          );
          expect([shown(), ownErrors(), warn.mock.calls]).toEqual([net.value, [], []]);
        }

        if (faults.frozen === undefined) return;
        jest.setSystemTime(Date.now() + 11_000);
        net.value = Math.fround(faults.frozen);
        // Its timers are due at once when it wakes. Here they take up to one period.
        await pass(2200);
        const { status } = store.getBackendValue(address);
        const isTrue = () => Math.abs(shown()! - net.value) <= device.rounding;
        await pass(12_000, () =>
          expect(!device.hasLease || isTrue() || status() === 'stale').toBe(true),
        );
        expect([isTrue(), status(), ownErrors()]).toEqual([true, 'live', []]);
      }),
      { seed: 1, numRuns: 100 },
    );
  },
  60_000,
);
