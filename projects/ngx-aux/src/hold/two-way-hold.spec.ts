import { useClock, wait } from '../../spec-support/mount';
import { Hand } from './hand';
import { Ledger } from './ledger';
import { Target } from './target';
import { HoldSettings, TwoWayHold } from './two-way-hold';

useClock();
beforeAll(() => jest.spyOn(console, 'warn').mockImplementation());

function setUp(settings: Partial<HoldSettings> = {}, write: (value: any) => unknown = jest.fn()) {
  const hand = new Hand();
  const [shown, written, refusals]: unknown[][] = [[], [], []];
  const plain = { isStale: false, isPolled: false, isAddress: false, isAwaited: false };
  const ledger = new Ledger({ ...plain, label: 'it', isObserved: true, stood: () => undefined });
  const target: Target = {
    ...plain,
    ledger,
    follow: (follower) => (ledger.follow(follower), () => ledger.unfollow(follower)),
    write: (value, terms) => ledger.write(value, terms, () => (written.push(value), write(value))),
  };
  const hold = new TwoWayHold(
    hand,
    target,
    {
      show: (value) => shown.push(value),
      reset: () => undefined,
      report: (error) => refusals.push(error),
      changed: () => undefined,
    },
    { send: 'live', throttle: 0, ...settings },
  );
  hold.pause(false);
  ledger.report(0);
  shown.length = 0;
  const gesture = (...values: unknown[]) => {
    hand.touch(true);
    values.forEach((value) => hold.change(value));
    hand.touch(false);
  };
  const echo = (...values: unknown[]) => values.forEach((value) => ledger.report(value));
  const state = () => (hold.state.pending ? 'pending' : hold.state.failed ? 'failed' : 'idle');
  return { hand, hold, shown, written, refusals, gesture, echo, state };
}

describe('echoes', () => {
  it("never shows an earlier write again, and then shows another client's", () => {
    const { gesture, echo, shown } = setUp();
    gesture(30);
    gesture(60);
    echo(30, 60, 45);
    expect(shown).toEqual([60, 45]);
  });

  it.each([
    ['a hand that goes back and forth', [1, 2, 1, 2, 1], [1, 2, 1, 2, 1]],
    ['a hand that returns to where it began', [1, 2, 1, 0], [1, 2, 1, 0]],
    ['skipped echoes', [1, 2, 3, 4], [2, 4]],
    ['32-bit floats', [0.1, 0.2, 0.3], [0.1, 0.2, 0.3].map(Math.fround)],
    ['a device that repeats its old value', [1, 2, 0], [0, 0, 1, 2, 0]],
    ['a rounded echo that equals a later write', [2.6, 5, 3], [3, 5, 3]],
    ['switches', [true, false, true], [true, false, true]],
    ['objects', [{ a: 1 }, { a: 2 }], [{ a: 1 }, { a: 2 }]],
    ['minus infinity', [-50, -Infinity], [-50, -Infinity]],
  ])('shows only the last echo, and at once: %s', (_, writes, echoes) => {
    const { gesture, echo, shown, state } = setUp();
    gesture(...writes);
    echo(...echoes);
    expect([shown, state()]).toEqual([[echoes.at(-1)], 'idle']);
  });

  it('settles on a snapped value, with no second write', async () => {
    const { gesture, echo, shown, written, state } = setUp();
    gesture(-3.3);
    echo(-3.5);
    await wait(3000);
    expect([shown, written, state()]).toEqual([[-3.5], [-3.3], 'idle']);
  });

  it('takes a report that comes before `write` returns', () => {
    const { gesture, echo, state, shown } = setUp({}, (value) => echo(value));
    gesture(1, 2);
    expect([shown, state()]).toEqual([[2], 'idle']);
  });
});

describe('answers', () => {
  it('returns to the truth `settle` after the last write to a silent device', async () => {
    const { gesture, shown, state } = setUp({ settle: 1000 });
    gesture(1);
    await wait(900);
    gesture(2);
    await wait(999);
    expect([shown, state()]).toEqual([[], 'pending']);
    await wait(1);
    expect([shown, state()]).toEqual([[0], 'failed']);
  });

  it('returns to the truth shortly after an accepted write that changed nothing', async () => {
    const { gesture, shown, state } = setUp({}, () => Promise.resolve());
    gesture(5);
    await wait(199);
    expect(shown).toEqual([]);
    await wait(1);
    expect([shown, state()]).toEqual([[0], 'idle']);
  });

  it('reports a refusal once per gesture, and the next write works', async () => {
    const { gesture, echo, shown, refusals, state } = setUp({}, (value) =>
      value < 9 ? Promise.reject('locked') : undefined,
    );
    gesture(1, 2, 3);
    await wait(0);
    expect([shown, refusals, state()]).toEqual([[0], ['locked'], 'failed']);
    gesture(4, 5);
    await wait(0);
    gesture(9);
    echo(9);
    expect([shown, refusals.length, state()]).toEqual([[0, 0, 9], 2, 'idle']);
  });

  it('takes a write that throws for a refusal', () => {
    const { gesture, shown, refusals } = setUp({}, () => {
      throw 'offline';
    });
    gesture(1, 2);
    expect([shown, refusals]).toEqual([[0], ['offline']]);
  });
});

describe('sending', () => {
  it('throttles, and sends the last value on release', async () => {
    const { hand, hold, written } = setUp({ throttle: 100 });
    hand.touch(true);
    for (let value = 24; value <= 73; value++) {
      hold.change(value);
      await wait(9);
    }
    hand.touch(false);
    expect(written).toEqual([24, 35, 46, 57, 68, 73]);
  });

  it('sends one value per gesture on `release`', () => {
    const { gesture, written } = setUp({ send: 'release' });
    gesture(1, 2, 3);
    gesture();
    gesture(4);
    expect(written).toEqual([3, 4]);
  });

  it('sends nothing when read-only, and takes the change back', () => {
    const { gesture, written, shown } = setUp({ readonly: true });
    gesture(1);
    expect([written, shown]).toEqual([[], [0]]);
  });

  it('sends what waits when it is closed, and keeps no timer once that has settled', () => {
    const { hand, hold, written, shown, echo } = setUp({ throttle: 100 });
    hand.touch(true);
    [1, 2, 3].forEach((value) => hold.change(value));
    hold.close();
    hand.touch(false);
    echo(1, 3);
    expect([written, shown, jest.getTimerCount()]).toEqual([[1, 3], [], 0]);
  });
});
