// Packets that change places, leases that lapse, and addresses that change their meaning.
import { TestBed } from '@angular/core/testing';
import { AuxParameters } from 'ngx-aux';
import { AuxStore, provideAuxBackends } from 'ngx-aux/backends';
import { testWidget } from 'ngx-aux/testing';
import { pass, timeUntil, useSimulatedTime } from '../backends/spec-support/simulated-link';
import { testStore } from '../backends/spec-support/test-store';
import '../spec-support/aux';
import { marksOf } from '../spec-support/desk';
import { mount } from '../spec-support/mount';
import { OscLink, OscOptions, oscBackend } from './public-api';
import { DESK, simulatedDesk } from './spec-support/simulated-desk';

useSimulatedTime();

async function connect(
  values: Record<string, number> = { '/gain': 1 },
  options: Partial<OscOptions> = {},
) {
  const desk = simulatedDesk(values);
  const world = testStore({ it: oscBackend({ url: 'ws://desk', device: DESK, ...options }) });
  const all = Object.keys(values).map((path) => world.watch(`it:${path}`));
  await timeUntil(() => all.every(({ value }) => value.status() === 'live'));
  const delayOnce = (value: number, by: number, way = true) => {
    desk.link.detour = ({ args }, isToDevice) => {
      if (isToDevice !== way || args[0] !== value) return 0;
      desk.link.detour = () => 0;
      return by;
    };
  };
  return { ...world, ...all[0], all, desk, delayOnce };
}

describe.each([false, true])('packets that change places, with echoes: %s', (echoes) => {
  it.each([
    [0.25, 30],
    [0.25, 600],
    [0.25, 1900],
    [0.5, 30],
    [0.5, 1000],
  ])('%d arrives %d ms late, and the last write stands', async (late, by) => {
    const { desk, value, seen, delayOnce, errors } = await connect();
    desk.echoes = echoes;
    delayOnce(late, by);
    await Promise.all([...[0.5, 0.25, 0].map((it) => value.set(it)), pass(3500)]);
    expect([desk.values['/gain'], value.value, errors]).toEqual([0, 0, []]);
    expect(desk.writesTo('/gain').slice(-2)).toEqual([late, 0]);
    // Once it has shown the last write, it shows nothing else.
    expect(new Set(seen.slice(seen.indexOf(0)))).toEqual(new Set([0]));
  });

  it('a late answer moves nothing', async () => {
    const { desk, value, seen } = await connect();
    desk.echoes = echoes;
    const answers = new Set([0.25]);
    desk.link.detour = ({ args }, isToDevice) =>
      !isToDevice && answers.has(args[0] as number) ? 500 : 0;
    await Promise.all([...[0.5, 0.25, 0].map((it) => value.set(it)), pass(3500)]);
    expect([desk.values['/gain'], seen.includes(0.25)]).toEqual([0, false]);
  });

  it('a write that was sent twice does not come back over the next', async () => {
    const { desk, value, delayOnce } = await connect();
    desk.echoes = echoes;
    delayOnce(0.5, 1200);
    await Promise.all([value.set(0.5), pass(600)]);
    await Promise.all([value.set(0), pass(3500)]);
    expect([desk.writesTo('/gain'), value.value]).toEqual([[0.5, 0, 0.5, 0], 0]);
  });

  it("another client's move stands, also through the value of a lost write", async () => {
    const { desk, value, delayOnce } = await connect();
    desk.echoes = echoes;
    delayOnce(0.25, Infinity);
    await Promise.all([...[0.5, 0.25, 0].map((it) => value.set(it)), pass(300)]);
    for (const step of [0.125, 0.25]) desk.change('/gain', step);
    await pass(5000);
    expect([desk.values['/gain'], value.value]).toEqual([0.25, 0.25]);
  });

  it('and so does its move back to a write that has arrived', async () => {
    const { desk, value } = await connect();
    desk.echoes = echoes;
    await Promise.all([...[0.25, 0].map((it) => value.set(it)), pass(300)]);
    desk.change('/gain', 0.25);
    await pass(5000);
    expect([desk.writesTo('/gain'), value.value]).toEqual([[0.25, 0], 0.25]);
  });

  it('and its move after a drag whose answers were all lost', async () => {
    const { desk, value } = await connect();
    desk.echoes = echoes;
    desk.link.detour = (_, isToDevice) => (isToDevice ? 0 : Infinity);
    const writes = [0.75, 0.7, 0.65].map((it) => value.set(it));
    await pass(150);
    desk.link.detour = () => 0;
    desk.change('/gain', 0.125);
    await Promise.all([...writes, pass(5000)]);
    expect([desk.values['/gain'], value.value]).toEqual([0.125, 0.125]);
  });

  it('and its move to the end that a drag has rested at, a second later', async () => {
    const { desk, value } = await connect();
    desk.echoes = echoes;
    await Promise.all([...[0, 0, 0, 0.5].map((it) => value.set(it)), pass(1200)]);
    desk.change('/gain', 0);
    await pass(5000);
    expect([desk.values['/gain'], value.value]).toEqual([0, 0]);
  });

  it('a write that changed nothing when it was sent does not come back either', async () => {
    const { desk, value, delayOnce } = await connect();
    desk.echoes = echoes;
    delayOnce(1, 400);
    await Promise.all([value.set(1), value.set(0), pass(3000)]);
    expect([desk.writesTo('/gain'), value.value]).toEqual([[0, 1, 0], 0]);
  });

  it('a last write that cannot be put back gives way to the truth', async () => {
    const { desk, value, delayOnce } = await connect();
    desk.echoes = echoes;
    delayOnce(0.25, 400);
    await Promise.all([...[0.25, 0].map((it) => value.set(it)), pass(300)]);
    desk.intercept = ({ args }) => args[0] === 0;
    await pass(8000);
    expect([desk.values['/gain'], value.value]).toEqual([0.25, 0.25]);
  });
});

it("shows another client's move back to where a slow fade began", async () => {
  const { desk, value, seen } = await connect();
  for (let step = 1; step <= 25; step++) {
    void value.set(1 - step / 64);
    if (step === 18) desk.change('/gain', 1);
    await pass(40);
  }
  expect(seen.filter((it) => it === 1)).toHaveLength(2);
  await pass(1000);
});

it('addresses that are written without pause take turns', async () => {
  const paths = Array.from({ length: 64 }, (_, index) => `/${index}`);
  const { desk, store, errors } = await connect(Object.fromEntries(paths.map((path) => [path, 0])));
  for (let step = 1; step <= 25; step++) {
    for (const path of paths) void store.set(`it:${path}`, step);
    await pass(40);
  }
  expect(Math.min(...Object.values(desk.values))).toBeGreaterThan(15);
  await pass(1000);
  expect([new Set(Object.values(desk.values)), errors]).toEqual([new Set([25]), []]);
});

describe('a lease that lapses', () => {
  const many = () =>
    Object.fromEntries(Array.from({ length: 600 }, (_, index) => [`/${index}`, 0]));

  it('leaves each value stale until it has been read, after the page has stood still', async () => {
    const { desk, all } = await connect(many());
    jest.setSystemTime(Date.now() + 11_000);
    Object.keys(desk.values).forEach((path, index) => index % 2 && desk.change(path, 1));
    await timeUntil(() => all[599].value.status() === 'stale', 2000);
    const wrongAndLive = () =>
      all.filter(({ value }, index) => value.status() === 'live' && value.value !== index % 2);
    await pass(200);
    await pass(5000, () => expect(wrongAndLive().length).toBe(0), 50);
    expect(all.filter(({ value }) => value.status() !== 'live').length).toBe(0);
  });

  it('and after renewals were lost, though the link has lasted', async () => {
    const { desk, value, store } = await connect(undefined, { timeout: 60_000 });
    desk.link.detour = (_, isToDevice) => (isToDevice ? Infinity : 0);
    await pass(12_500);
    desk.change('/gain', 0.5);
    expect([value.status(), store.getBackendStatus('it')()]).toEqual(['stale', 'online']);
    desk.link.detour = () => 0;
    expect(await timeUntil(() => value.status() === 'live')).toBeLessThan(2500);
    expect(value.value).toBe(0.5);
  });

  it('is not suspected after a short stall', async () => {
    const { value } = await connect();
    jest.setSystemTime(Date.now() + 7000);
    await pass(30_000, () => expect(value.status()).toBe('live'), 50);
  });
});

describe('an address that comes to stand for something else', () => {
  async function surface(options = '') {
    const desk = simulatedDesk({ '/1/gain': 0.5, '/2/gain': 0.5 });
    let link!: OscLink;
    const device = { ...DESK, open: (given: OscLink) => (link = given) };
    const ends: unknown[] = [];
    const { fixture, errors } = mount(
      `<aux-knob id="a" min="0" max="1" [auxConnect]="{ value: { to: 'it:/1/gain', ${options} } }" (auxGestureEnd)="ends.push(1)" />
       <aux-knob id="b" min="0" max="1" [auxConnect]="{ value: 'it:/2/gain' }" />`,
      { ends },
      { providers: [provideAuxBackends({ it: oscBackend({ url: 'ws://desk', device }) })] },
    );
    await pass(500);
    const replace = () => {
      desk.values['/1/gain'] = 0.125;
      desk.heard.length = 0;
      link.reassigned((path) => path.startsWith('/1/'));
    };
    const parameter = TestBed.inject(AuxParameters).get<number>('it:/1/gain');
    return {
      desk,
      errors,
      ends,
      replace,
      parameter,
      knob: testWidget(fixture, '#a'),
      other: testWidget(fixture, '#b'),
    };
  }

  it('ends the gesture, ignores the rest of the drag, and takes the next', async () => {
    const { desk, knob, other, ends, replace, parameter, errors } = await surface();
    [knob, other].forEach((it) => (it.grab(), it.move(0.75)));
    await pass(400);
    replace();
    expect([ends.length, parameter.held(), marksOf(knob.element)]).toEqual([1, false, ['stale']]);
    await pass(2000);
    expect([knob.move(1), other.move(1), knob.get()]).toEqual([false, true, 0.125]);
    knob.release();
    await pass(2000);
    expect([desk.writesTo('/1/gain'), desk.values['/2/gain'], ends.length]).toEqual([[], 1, 1]);
    knob.drag(0.25);
    await pass(1000);
    expect([desk.values['/1/gain'], ends.length, errors]).toEqual([0.25, 2, []]);
  });

  it.each(["send: 'release'", 'throttle: 5000', 'writeonly: true, throttle: 5000'])(
    'drops what %s has kept back, and says so',
    async (options) => {
      const { desk, knob, replace, errors } = await surface(options);
      knob.grab();
      [0.75, 1].forEach((it) => knob.move(it));
      await pass(400);
      replace();
      knob.move(0.875);
      knob.release();
      await pass(6000);
      expect([desk.writesTo('/1/gain'), errors]).toEqual([
        [],
        [expect.stringContaining('stand for something else')],
      ]);
    },
  );

  it('sends no lost write again, and marks no failure on the new value', async () => {
    const { desk, knob, replace } = await surface();
    desk.link.detour = ({ args }) => (args[0] === 1 ? Infinity : 0);
    const write = TestBed.inject(AuxStore).set('it:/1/gain', 1);
    await pass(60);
    desk.link.detour = () => 0;
    replace();
    await expect(write).rejects.toThrow('stand for something else');
    await pass(5000);
    expect([desk.writesTo('/1/gain'), knob.get(), marksOf(knob.element)]).toEqual([[], 0.125, []]);
  });

  it('ends a hand from code', async () => {
    const { desk, parameter, replace, errors } = await surface();
    const hand = parameter.grab();
    hand.move(0.75);
    await pass(400);
    replace();
    await pass(2000);
    expect([hand.move(1), parameter.held()]).toEqual([false, false]);
    hand.release();
    await pass(1000);
    expect([desk.writesTo('/1/gain'), errors]).toEqual([[], []]);
  });

  it('ignores the rest of a turn of the wheel', async () => {
    const { desk, knob, replace } = await surface();
    knob.move(0.75);
    await pass(200);
    replace();
    await pass(500);
    expect(knob.move(0.25)).toBe(false);
    await pass(600);
    expect([desk.writesTo('/1/gain'), knob.move(0.25)]).toEqual([[], true]);
    await pass(500);
  });
});

it.each([
  [0, 10_000],
  [100, 30_000],
])(
  'reads 2,000 addresses at %d ms, though polls of the others get lost too',
  async (roundTrip, most) => {
    const paths = Array.from({ length: 2000 }, (_, index) => `/${index}`);
    const desk = simulatedDesk(Object.fromEntries(paths.map((path) => [path, 1])));
    let seed = 1;
    desk.link.roundTrip = roundTrip;
    desk.link.detour = () => ((seed = (seed * 48271) % 0x7fffffff) % 20 === 0 ? Infinity : 0);
    const { watch } = testStore({ it: oscBackend({ url: 'ws://desk', device: DESK }) });
    const values = paths.map((path) => watch(`it:${path}`).value);
    const took = await timeUntil(() => values.every(({ value }) => value === 1), most);
    expect(took).toBeLessThan(most);
  },
  30_000,
);
