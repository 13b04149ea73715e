// An AWML backend that answers no write, as its Ember+ one. The device is simulated.
import { TestBed } from '@angular/core/testing';
import { simulatedEmber } from '../../../devices/simulated-ember';
import { AwmlOptions, awmlBackend, injectValue } from '../public-api';
import { backendContract } from '../spec-support/contract';
import { testStore } from '../spec-support/test-store';

backendContract('a backend that answers no write', () => {
  const ember = simulatedEmber({ a: 0, b: 0 }, 5);
  // Ember+ has numbers, strings and booleans.
  ember.take = (value) => (typeof value === 'number' ? value : JSON.parse('{'));
  return { backend: awmlBackend(() => ember), paths: ['a', 'b'] };
});

describe('at a round trip of 800 ms', () => {
  const pass = (ms: number) => jest.advanceTimersByTimeAsync(ms);

  beforeEach(() => {
    jest.useFakeTimers();
    jest.spyOn(console, 'warn').mockImplementation();
  });
  afterEach(() => jest.useRealTimers().restoreAllMocks());

  async function connect(isRead: boolean, options: AwmlOptions = {}) {
    const ember = simulatedEmber({ gain: 0 }, 800);
    const { store } = testStore({ it: awmlBackend(() => ember, options) });
    const shown = TestBed.runInInjectionContext(() =>
      injectValue(isRead ? 'it:gain' : () => null, { expected: true }),
    );
    await pass(1000);
    const outcomes: unknown[] = [];
    const set = (value: unknown, path = 'gain') =>
      store.set(`it:${path}`, value).then(
        (answer) => outcomes.push(answer),
        (error) => outcomes.push(error.message),
      );
    return { ember, shown, set, outcomes };
  }

  it('shows a write until its report, and resolves only then', async () => {
    const { shown, set, outcomes } = await connect(true);
    void set(5);
    await pass(790);
    expect([shown(), outcomes]).toEqual([5, []]);
    await pass(20);
    expect([shown(), outcomes]).toEqual([5, [5]]);
  });

  describe.each([true, false])('with a subscriber: %s', (isRead) => {
    it.each([
      ['rejects a lost write', () => undefined, 5, expect.stringContaining('reported no state')],
      ['resolves a rounded write', Math.round, 4.8, 5],
      ['resolves a write of the value that is there', Number, 0, 0],
    ])('%s', async (_, take, value, outcome) => {
      const { ember, set, outcomes } = await connect(isRead);
      ember.take = take;
      void set(value);
      await pass(5000);
      expect(outcomes).toEqual([outcome]);
    });
  });

  it('rejects the last write of a drag if that alone is lost, and ends at the true value', async () => {
    const { ember, shown, set, outcomes } = await connect(true);
    ember.take = (value) => (value === 3 ? undefined : value);
    [1, 2, 3].forEach((value) => set(value));
    await pass(4000);
    expect([shown(), outcomes]).toEqual([2, [1, 2, expect.stringContaining('reported no state')]]);
  });

  it("resolves at once with confirm: 'none'", async () => {
    const { set, outcomes } = await connect(true, { confirm: 'none' });
    void set(5);
    await pass(1);
    expect(outcomes).toEqual([undefined]);
  });

  it('makes each call of a function that returns nothing', async () => {
    const { ember, set, outcomes } = await connect(false);
    const calls = Array.from({ length: 32 }, (_, index) => [index]);
    calls.forEach((args) => set(args, 'recall'));
    await pass(810);
    expect([ember.calls, outcomes]).toEqual([calls, calls.map(() => undefined)]);
  });
});
