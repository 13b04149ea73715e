import { useClock, wait } from '../../spec-support/mount';
import { manualBackend, testStore } from '../spec-support/test-store';
import { targetOf } from './backend-value';

useClock();

it('visits none of the other listeners when one comes or goes', () => {
  const device = manualBackend({ polling: { interval: 1000 }, fetch: () => 1 });
  const { entry } = targetOf(testStore({ it: device.backend }).store.getBackendValue('it:x'));
  const visited = jest.fn(() => undefined);
  entry.ledger.watch(visited);
  entry.listen(Object.defineProperty({ receive: visited }, 'interval', { get: visited }));
  visited.mockClear();
  const stops = Array.from({ length: 100 }, () => entry.listen({ receive: () => undefined }));
  stops.forEach((stop) => stop());
  expect(visited).not.toHaveBeenCalled();
});

it('polls at the least interval that is still asked for', async () => {
  const fetch = jest.fn(() => 1);
  const { store } = testStore({
    it: manualBackend({ polling: { interval: 1000 }, fetch }).backend,
  });
  const [usual, first, second] = [undefined, 100, 100, 5000].map((interval) =>
    store.onGet('it:x', () => undefined, { interval }),
  );
  const counts = [];
  for (const stop of [first, second, usual]) {
    stop();
    fetch.mockClear();
    await wait(10_000);
    counts.push(fetch.mock.calls.length);
  }
  expect(counts).toEqual([100, 10, 2].map((it) => expect.closeTo(it, -0.4)));
});
