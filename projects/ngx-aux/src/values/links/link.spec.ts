import { TestBed } from '@angular/core/testing';
import fc from 'fast-check';
import { DynamicValue, bindingFromComponent, connect, connectTo } from 'ngx-aux';
import { AuxTestBackend } from 'ngx-aux/testing';
import { BehaviorSubject, Subject, map } from 'rxjs';
import { testStore } from '../../../backends/spec-support/test-store';
import { KNOB, desk, useWarnings } from '../../../spec-support/desk';
import { useClock, wait } from '../../../spec-support/mount';

useClock();
useWarnings();

interface Manners {
  delay?: number;
  adjust?: (value: number) => number;
  /** Which writes it reports, and how often. */
  tells?: 'all' | 'changes' | 'twice';
}

/** A simulated device behind `DynamicValue.from`, which tells nothing of its manners. */
function wrapped({ delay = 20, adjust = (it) => it, tells = 'all' }: Manners = {}) {
  const reports = new BehaviorSubject(0);
  const written: number[] = [];
  const answer = (asked: number) => {
    const value = adjust(asked);
    if (tells !== 'changes' || value !== reports.value) reports.next(value);
    if (tells === 'twice') reports.next(value);
  };
  const value = DynamicValue.from(reports, (it) => {
    written.push(it);
    setTimeout(() => answer(it), delay);
  });
  return {
    value,
    written: () => written,
    now: () => reports.value,
    move: (it: number) => reports.next(it),
  };
}

let devices = 0;

/** The same at an address. */
function addressed({ delay = 20, adjust = (it) => it }: Manners = {}) {
  const device = Object.assign(new AuxTestBackend({ it: 0 }), { delay, adjust });
  const name = `device${devices++}`;
  world.store.registerBackend(name, device);
  return {
    value: world.store.getBackendValue<number>(`${name}:it`) as DynamicValue<number>,
    written: () => device.writes.map(({ value }) => value as number),
    now: () => device.valueAt('it') as number,
    move: (it: number) => device.emit('it', it),
  };
}

type Device = ReturnType<typeof wrapped>;

let world: ReturnType<typeof testStore>;
beforeEach(() => (world = testStore()));

/** What they hold once nothing is written any more. */
async function atRest(...all: Device[]) {
  const count = () => all.flatMap((it) => it.written()).length;
  await wait(60_000);
  const before = count();
  await wait(20_000);
  expect(count()).toBe(before);
  return all.map((it) => it.now());
}

const JOINS: Record<string, (all: DynamicValue<number>[]) => unknown> = {
  connect: ([a, b, c]) => [connect(a, true, null, b), connect(b, true, null, c)],
  'a triangle of connect': (all) =>
    all.map((it, i) => connect(it, false, null, all[(i + 1) % 3], false)),
  'connectTo both ways': ([a, b, c]) => [connectTo(b, a), connectTo(a, b), connectTo(c, b)],
  'a ring of connectTo': (all) => all.map((it, i) => connectTo(all[(i + 1) % 3], it)),
  'a ring of pipes': (all) => all.map((it, i) => connectTo(all[(i + 1) % 3], it.pipe(map(Number)))),
};

describe.each([wrapped, addressed])('on slow devices, %p', (device) => {
  describe.each(Object.keys(JOINS))('%s', (join) => {
    it.each([20, 800, 5000])(
      'comes to rest at the last value, with a delay of %d',
      async (delay) => {
        const all = [device({ delay }), device({ delay }), device({ delay })];
        JOINS[join](all.map((it) => it.value));
        await atRest(...all);
        all[0].value.set(-10);
        all[0].value.set(-20);
        expect(await atRest(...all)).toEqual([-20, -20, -20]);
        all[1].move(-10);
        expect(await atRest(...all)).toEqual([-10, -10, -10]);
      },
    );
  });

  describe.each([100, 500, 1000])('with a device that says its value every %d ms', (period) => {
    it.each(Object.keys(JOINS))('%s writes only what is new', async (join) => {
      const all = [device({ delay: 800 }), device({ delay: 200 }), device()];
      JOINS[join](all.map((it) => it.value));
      const repeating = setInterval(() => all[1].move(all[1].now()), period);
      for (const value of [17, 25, 40]) {
        all[0].value.set(value);
        await wait(150);
      }
      // What is only fed, and in no ring, is given each report.
      const joined = join === 'connectTo both ways' ? all.slice(0, 2) : all;
      expect(await atRest(...joined)).toEqual(joined.map(() => 40));
      all[0].move(3);
      expect(await atRest(...joined)).toEqual(joined.map(() => 3));
      clearInterval(repeating);
    });
  });

  it('does not correct a value that is still being moved on its device', async () => {
    const [a, b] = [device({ delay: 800 }), device({ adjust: (it) => Math.min(it, 20) })];
    connect(a.value, true, null, b.value, false);
    await atRest(a, b);
    a.move(25);
    await wait(60);
    a.move(15);
    expect(await atRest(a, b)).toEqual([15, 15]);
  });

  it.each([(it: number) => it, (it: number) => Math.min(it, 20)])(
    'ends a triangle at the last of values that alternate, through %p',
    async (adjust) => {
      const all = [
        device({ delay: 200 }),
        device({ delay: 200, tells: 'changes', adjust }),
        device({ delay: 100 }),
      ];
      JOINS['a triangle of connect'](all.map((it) => it.value));
      for (const value of [15, 25, 15, 25, 15]) {
        all[0].value.set(value);
        await wait(60);
      }
      expect(await atRest(...all)).toEqual([15, 15, 15]);
    },
  );

  it('sends no echo back to where it came from', async () => {
    const [a, b] = [device(), device()];
    connect(a.value, false, null, b.value, false);
    [-10, -20].forEach((it) => a.value.set(it));
    await atRest(a, b);
    expect([a.written(), b.written()]).toEqual([
      [-10, -20],
      [-10, -20],
    ]);
  });

  it('gives both the value of the first, and does not swap them', async () => {
    const [a, b] = [device(), device()];
    a.move(1);
    b.move(2);
    connect(a.value, true, null, b.value, true);
    expect([await atRest(a, b), a.written()]).toEqual([[1, 1], []]);
  });

  it('sends back what a device has made of the last value', async () => {
    const [a, b] = [device(), device({ adjust: (it) => Math.min(Math.round(it), 6) })];
    connect(a.value, false, null, b.value, false);
    [-10.3, -20.3].forEach((it) => a.value.set(it));
    expect(await atRest(a, b)).toEqual([-20, -20]);
    a.value.set(12);
    expect(await atRest(a, b)).toEqual([6, 6]);
  });

  it.each([(it: number) => it, Math.round])(
    "ends with transforms that are not each other's inverse, through %p",
    async (adjust) => {
      const [a, b] = [device({ adjust }), device({ adjust })];
      const raise = (it: number) => it + 0.7;
      connect(a.value, false, raise, b.value, false, raise);
      a.value.set(1);
      await atRest(a, b);
      expect(a.written().length).toBeLessThan(5);
    },
  );

  it('ends at the last write of any run of moves', async () => {
    const manners = fc.record({
      delay: fc.constantFrom(1, 20, 300, 1000),
      tells: fc.constantFrom('all' as const, 'changes' as const, 'twice' as const),
      adjust: fc.constantFrom((it: number) => it, Math.round),
    });
    const move = fc.tuple(fc.integer({ min: -40, max: 0 }), fc.constantFrom(0, 16, 100, 900));
    const runs = fc.array(fc.tuple(fc.nat(1), fc.array(move, { minLength: 1 })), { maxLength: 3 });
    const property = fc.asyncProperty(manners, manners, runs, async (first, second, runs) => {
      const both = [device(first), device(second)];
      const end = connect(both[0].value, false, null, both[1].value, false);
      for (const [side, moves] of runs) {
        for (const [quarters, pause] of moves) {
          both[side].value.set(quarters / 4);
          await wait(pause);
        }
        const taken = (it: number) => second.adjust(first.adjust(it)) + 0;
        // A device that rounds to what it had, and says nothing, leaves the other end unrounded.
        const isMum = [first, second].some(({ tells }) => tells === 'changes');
        const held = (await atRest(...both)).map((it) => (isMum ? taken(it) : it + 0));
        expect(held).toEqual(both.map(() => taken(moves.at(-1)![0] / 4)));
      }
      end();
    });
    await fc.assert(property, { seed: 1, numRuns: 150 });
  });
});

it('a value at hand ends at what its slow device has taken', async () => {
  const [local, device] = [new DynamicValue(0), wrapped({ adjust: (it) => Math.min(it, 6) })];
  connect(local, false, null, device.value, false);
  [-10, -20].forEach((it) => local.set(it));
  expect([await atRest(device), local.value, device.written()]).toEqual([[-20], -20, [-10, -20]]);
  local.set(12);
  await wait(20);
  expect(local.value).toBe(6);
});

it("gives a device no other's stale value, but the current one when that is back", async () => {
  const [away, other] = [new AuxTestBackend({ it: 5 }), addressed()];
  world.store.registerBackend('away', away);
  const [value, mirror] = [world.watch('away:it').value, new DynamicValue<unknown>()];
  away.goOffline();
  away.emit('it', 1);
  connectTo(other.value as DynamicValue<unknown>, value);
  connectTo(mirror, value);
  expect(mirror.value).toBe(5);
  away.goOnline();
  expect([await atRest(other), other.written()]).toEqual([[1], [1]]);
});

it('what only tells of attempts gets their echoes', async () => {
  const [attempts, shown, device] = [new Subject<number>(), [] as number[], wrapped()];
  connect(
    DynamicValue.from(attempts, (it) => shown.push(it)),
    false,
    null,
    device.value,
    false,
  );
  for (const value of [1, 0, 1, 0]) {
    attempts.next(value);
    await wait(20);
  }
  expect([shown, device.written()]).toEqual([
    [1, 0, 1, 0],
    [1, 0, 1, 0],
  ]);
});

describe('a control', () => {
  const knobOn = (devices: Device[], options = {}) => {
    const { control, find } = desk(`<${KNOB} />`);
    for (const { value } of devices) {
      connect(value, true, null, bindingFromComponent<number>(find('*'), 'value', options), false);
    }
    return control();
  };
  beforeEach(() => void TestBed.resetTestingModule());

  it.each([{}, { sync: true }, { preventChange: true }])(
    'sends each move once, and no late echo moves it back: %j',
    async (options) => {
      const device = wrapped({ delay: 800 });
      const knob = knobOn([device], options);
      for (const value of [-10, -20, -30]) {
        knob.drag(value);
        await wait(300);
      }
      knob.values.length = 0;
      expect([await atRest(device), knob.shown()]).toEqual([[-30], -30]);
      expect([device.written(), knob.values.filter((it) => it !== -30)]).toEqual([
        [-10, -20, -30],
        [],
      ]);
    },
  );

  it('does not replay a drag on a device that rounds', async () => {
    const device = wrapped({ delay: 800, adjust: Math.round });
    const knob = knobOn([device]);
    for (const value of [-10.2, -20.2, -30.2]) {
      knob.drag(value);
      await wait(300);
    }
    knob.values.length = 0;
    await atRest(device);
    expect(knob.values).toEqual([-30]);
  });

  it('does not carry values round between two devices', async () => {
    const both = [wrapped(), wrapped({ delay: 30 })];
    const knob = knobOn(both, { sync: true });
    [-10, -20].forEach((it) => both[0].value.set(it));
    expect([await atRest(...both), knob.shown()]).toEqual([[-20, -20], -20]);
  });

  it('is heard at once, however much has been set on it', () => {
    const device = wrapped();
    const knob = knobOn([device]);
    [-1, -2, -3].forEach(device.move);
    knob.move(-2, -1);
    expect(device.written()).toEqual([-2, -1]);
  });
});
