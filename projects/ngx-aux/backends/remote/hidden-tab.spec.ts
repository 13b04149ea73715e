// A browser runs the timers of a tab that has long been hidden once a minute. Messages arrive at once.
import { testStore } from '../spec-support/test-store';
import { remoteBackend } from './remote-backend';
import { SessionHost } from './session';

const MINUTE = 60_000;

/** How long an MQTT broker waits for a word from its client, by default. */
const KEEPALIVE = 90_000;

const pass = (ms: number) => jest.advanceTimersByTimeAsync(ms);

beforeEach(() => jest.useFakeTimers());
afterEach(() => jest.restoreAllMocks().useRealTimers());

/** From this moment on, intervals run once a minute. */
function hideTabAt(moment: number) {
  const start = globalThis.setInterval;
  jest.spyOn(globalThis, 'setInterval').mockImplementation(((work: () => void, period: number) => {
    let wokeAt = moment;
    return start(() => {
      const now = performance.now();
      if (now >= moment && now < wokeAt + MINUTE) return;
      wokeAt = Math.max(now, moment);
      work();
    }, period);
  }) as never);
}

async function connect(isBusy: boolean) {
  const end = { pings: [0], isSilent: false, host: undefined as unknown as SessionHost };
  const backend = remoteBackend(
    { reconnect: false },
    {
      open: (host) =>
        (end.host = host).opened({
          observe: () => undefined,
          set: () => undefined,
          ping: () => end.pings.push(performance.now()) && (end.isSilent || host.heard()),
        }),
    },
  );
  const { store } = testStore({ it: backend });
  const run = async (ms: number) => {
    for (let left = ms; left > 0; left -= 500) {
      await pass(500);
      if (isBusy) end.host.heard();
    }
  };
  return { end, run, status: store.getBackendStatus('it') };
}

describe.each([true, false])('with a device that has much to say: %s', (isBusy) => {
  it.each([1000, 9000, 59_000])(
    'is heard from in time, when hidden after %d ms',
    async (moment) => {
      hideTabAt(moment);
      const { end, run, status } = await connect(isBusy);
      await run(10 * MINUTE);
      const gaps = [...end.pings.slice(1), performance.now()].map((at, i) => at - end.pings[i]);
      expect(Math.max(...gaps)).toBeGreaterThanOrEqual(MINUTE);
      expect(Math.max(...gaps)).toBeLessThan(KEEPALIVE);
      expect(status()).toBe('online');
    },
  );
});

it('still notices silence', async () => {
  hideTabAt(0);
  const { end, run, status } = await connect(false);
  end.isSilent = true;
  await run(4 * MINUTE);
  expect(status()).toBe('offline');
});

it.each([-1, 1])('keeps its pace when the clock is set by %d hour', async (hours) => {
  const { end, run, status } = await connect(true);
  jest.setSystemTime(Date.now() + hours * 60 * MINUTE);
  await run(30_000);
  expect([end.pings, status()]).toEqual([[0, 10_000, 20_000, 30_000], 'online']);
});
