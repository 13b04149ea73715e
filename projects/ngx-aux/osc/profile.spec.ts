// What a profile can say, on simulated devices in simulated time.
import { TestBed } from '@angular/core/testing';
import { injectValue } from 'ngx-aux/backends';
import { of, delay } from 'rxjs';
import { device as extendedX32 } from '../../devices/sample-backends/osc-extended';
import { keyed } from '../../devices/sample-backends/osc-keyed';
import {
  pass,
  simulatedLink,
  timeUntil,
  useSimulatedTime,
} from '../backends/spec-support/simulated-link';
import { testStore } from '../backends/spec-support/test-store';
import { OscOptions, OscProfile, ardour, extendProfile, oscBackend, x32 } from './public-api';
import { DESK, OSC_FRAMES, simulatedDesk } from './spec-support/simulated-desk';

useSimulatedTime();

async function open(options: Partial<OscOptions>) {
  const world = testStore({ it: oscBackend({ url: 'ws://desk', ...options }) });
  await pass(200);
  /** Gives the answer, or the error's message. */
  const outcome = async (path: string, value: unknown) => {
    const outcomes: unknown[] = [];
    world.store.set(`it:${path}`, value).then(
      (answer) => outcomes.push(answer),
      (error) => outcomes.push(error.message),
    );
    await timeUntil(() => outcomes.length);
    return outcomes[0];
  };
  const live = async (path: string) => {
    const watched = world.watch(`it:${path}`);
    await pass(200);
    return watched;
  };
  return { ...world, outcome, live };
}

async function connect(
  values: Record<string, number>,
  profile: OscProfile = {},
  options: Partial<OscOptions> = {},
) {
  const desk = simulatedDesk(values);
  return { desk, ...(await open({ device: { ...DESK, ...profile }, ...options })) };
}

describe("the manual's device, which takes its key as an argument", () => {
  async function connectKeyed() {
    const values: Record<string, number> = { gain: 0 };
    const heard: unknown[][] = [];
    const link = simulatedLink(OSC_FRAMES, ({ address, args }) => {
      const [key, value] = args as [string, number];
      heard.push([address, ...args]);
      if (address === '/version') return link.send([address, 's', '1']);
      if (!(key in values)) return link.send(['/error', 'ss', key, 'No such key.']);
      if (value > 12) return link.send(['/error', 'ss', key, 'Too loud.']);
      if (address === '/set') values[key] = value;
      else link.send(['/value', 'sf', key, values[key]]);
    });
    return { link, values, heard, ...(await open({ device: keyed })) };
  }

  it('is read, written, and written again after a loss', async () => {
    const { link, values, live, outcome, errors } = await connectKeyed();
    const { seen } = await live('/gain');
    let losses = 1;
    link.detour = ({ address }) => (address === '/set' && losses-- > 0 ? Infinity : 0);
    expect([await outcome('/gain', -6), values, seen.at(-1), errors]).toEqual([
      -6,
      { gain: -6 },
      -6,
      [],
    ]);
  });

  it('has its refusal reject that write alone, which is not sent again', async () => {
    const { heard, live, outcome, errors } = await connectKeyed();
    await live('/gain');
    expect(await Promise.all([1, 20, 2].map((it) => outcome('/gain', it)))).toEqual([
      1,
      expect.stringMatching(/it:\/gain.*refused.*Too loud/),
      2,
    ]);
    await pass(5000);
    expect([heard.filter(([address]) => address === '/set').length, errors]).toEqual([3, []]);
  });

  it('has its refusal fail a read at once, and a write to the same key only once', async () => {
    const { live, outcome, errors } = await connectKeyed();
    expect(await outcome('/trebel', 1)).toContain('No such key');
    expect((await live('/gian')).value.status()).toBe('error');
    await pass(20_000);
    expect(errors).toEqual([expect.stringMatching(/gian.*refused the read: No such key/)]);
  });

  it.each([['loud'], [undefined], [null], [[1, 2]]])(
    'is not sent %j for a float',
    async (value) => {
      const { heard, outcome } = await connectKeyed();
      expect(await outcome('/gain', value)).toContain('cannot hold');
      expect(heard.filter(([address]) => address === '/set')).toEqual([]);
    },
  );

  it('goes straight back from a refused drag whose packets have changed places', async () => {
    const { link, store, live, heard } = await connectKeyed();
    await live('/gain');
    const shown = TestBed.runInInjectionContext(() =>
      injectValue<number>('it:/gain', { expected: true }),
    );
    // Changes that none of the writes explains are taken for their effects.
    for (const value of [19.5, 20.5])
      setTimeout(() => link.send(['/value', 'sf', 'gain', value]), 40);
    link.detour = ({ address, args }) => (address === '/error' ? 100 : args[1] === 0 ? 200 : 0);
    for (const value of [20, 21, 22]) store.set('it:/gain', value).catch(() => undefined);
    const seen = new Set();
    await pass(5000, () => seen.add(shown()));
    expect([[...seen].filter((it) => it === 20 || it === 21), shown()]).toEqual([[], 0]);
    expect(heard.filter(([address]) => address === '/set')).toHaveLength(3);
  });

  it('has a refusal of nothing that is open reported', async () => {
    const { link, errors } = await connectKeyed();
    link.send(['/error', 'ss', 'gain', 'Overheated.']);
    await pass(100);
    expect(errors).toEqual([expect.stringMatching(/"\/gain": Overheated/)]);
  });
});

describe('a refusal that names no path', () => {
  const refusal: OscProfile['refusal'] = ({ address, args }) =>
    address === '/error' ? { reason: `${args[0]}` } : undefined;

  it.each([
    ['an action', { ...DESK, refusal, isAction: () => true }],
    ['a device that cannot be read', { refusal }],
  ])('rejects the write to %s, though a meter comes first', async (_, device) => {
    const desk = simulatedDesk({});
    desk.intercept = ({ args }) => {
      desk.link.send(['/meter', 'f', 0]);
      if (args[0] === 99) desk.link.send(['/error', 's', 'No such scene.']);
    };
    const { outcome } = await open({ device });
    expect([await outcome('/scene', 99), await outcome('/scene', 1)]).toEqual([
      expect.stringContaining('No such scene'),
      undefined,
    ]);
  });
});

it('sends all the messages of a write, or none, and refuses what the profile throws for', async () => {
  const write: OscProfile['write'] = (path, value) => {
    if (value === 3) throw new Error('Not three.');
    return value === 1
      ? []
      : [
          ['/touch', 'i', 1],
          [path, 'f', value],
        ];
  };
  const { desk, outcome } = await connect({ '/gain': 1 }, { write });
  expect([await outcome('/gain', 1), await outcome('/gain', 2), await outcome('/gain', 3)]).toEqual(
    [1, 2, expect.stringContaining('Not three.')],
  );
  expect([desk.writesTo('/touch'), desk.writesTo('/gain')]).toEqual([[1], [2]]);
});

it('never reads a stream, and takes its silence for no fault', async () => {
  const { desk, live, errors } = await connect(
    { '/meter': 0 },
    { isStream: (path) => path === '/meter' },
  );
  const { value } = await live('/meter');
  await pass(30_000);
  expect([value.status(), errors, desk.heard.some(({ address }) => address === '/meter')]).toEqual([
    'empty',
    [],
    false,
  ]);
  desk.change('/meter', 0.5);
  await pass(100);
  expect(value.value).toBe(0.5);
});

it('polls each path as often as the profile says', async () => {
  const polls: Record<string, number> = { '/often': 900, '/never': Infinity };
  const { desk, watch } = await connect(
    { '/often': 0, '/never': 0, '/usual': 0 },
    { poll: (path) => polls[path] },
  );
  Object.keys(desk.values).forEach((path) => watch(`it:${path}`));
  await pass(9900);
  const reads = (path: string) => desk.heard.filter(({ address }) => address === path).length;
  expect(Object.keys(desk.values).map(reads)).toEqual([10, 1, 3]);
});

it('fails an address that is known not to work at once', async () => {
  const unsupported = (path: string) => path === '/old' && 'Use /new.';
  const { desk, store, watch, errors } = await connect({ '/old': 0 }, { unsupported });
  expect([watch('it:/old').value.status(), errors]).toEqual([
    'error',
    [expect.stringMatching(/it:\/old.*Use \/new/)],
  ]);
  await expect(store.set('it:/old', 1)).rejects.toThrow('Use /new.');
  await pass(1000);
  expect(desk.heard.some(({ address }) => address === '/old')).toBe(false);
});

describe('with no took, a value that stays as it is', () => {
  it.each([
    [0.2, 0.7, undefined],
    [1, 0.6, undefined],
    [0, true, undefined],
    [-10, -20, undefined],
    [-60, -61, { min: -90, max: 10, step: 0.5 }],
    [2 ** -10, 0.045, { min: -80, max: 0, step: 0.5, unit: 'dB', device: 'amplitude' } as const],
    [2 ** -10, 0.045, { min: -80, max: 0, unit: 'dB', device: 'amplitude' } as const],
    [2 ** -10, 0.05, { min: 0, max: 0.05 }],
  ])('at %d fails a write of %s', async (kept, written, description) => {
    const { desk, live, outcome } = await connect(
      { '/gain': kept },
      { describe: () => description },
    );
    desk.round = () => kept;
    await live('/gain');
    expect(await outcome('/gain', written)).toContain('The device keeps');
  });

  it.each([
    [0.25, 0.26, undefined],
    [3, 3.4, undefined],
    [6, 40, { min: -60, max: 6 }],
    [0.25, 0.35, { min: 0, max: 1, step: 0.25 }],
  ])('at %d may be its rounding of %d', async (kept, written, description) => {
    const { desk, live, outcome } = await connect(
      { '/gain': kept },
      { describe: () => description },
    );
    desk.round = () => kept;
    await live('/gain');
    expect(await outcome('/gain', written)).toBe(kept);
  });
});

describe('an address that was read as an integer', () => {
  const COUNT = { min: 0, max: 200, step: 1 };

  it.each([undefined, () => undefined])(
    'fails a float that it ignores, and names the cure',
    async (took) => {
      const { live, outcome } = await connect({ '/count': 100 }, { took });
      await live('/count');
      expect(await outcome('/count', 102.5)).toMatch(/keeps 100.*"types"/);
    },
  );

  it('still gets a float if the device only sends whole floats so', async () => {
    const { desk, live, outcome } = await connect({ '/count': 0 });
    await live('/count');
    desk.intercept = ({ args }) => args.length > 0 && desk.link.send(['/count', 'f', args[0]]);
    expect(await outcome('/count', 0.5)).toBe(0.5);
  });

  it.each([
    ['the profile', { describe: () => COUNT }, {}],
    ['the option', {}, { describe: { '/count': COUNT } }],
    ['a promise', {}, { describe: async () => COUNT }],
    ['an observable', {}, { describe: () => of(COUNT).pipe(delay(50)) }],
  ])('gets integers if %s describes it so', async (_, profile, options) => {
    const { desk, live, outcome } = await connect({ '/count': 100 }, profile, options);
    await live('/count');
    expect([await outcome('/count', 102.7), desk.writesTo('/count')]).toEqual([103, [103]]);
  });

  it('and so does one that was never read, while a float stays a float', async () => {
    const { desk, live, outcome } = await connect(
      { '/count': 0, '/gain': 0 },
      { describe: () => COUNT },
    );
    await live('/gain');
    expect([await outcome('/count', 2.2), await outcome('/gain', 2.2)]).toEqual([2, 2]);
    expect(desk.heard.filter(({ args }) => args.length > 0).map(({ types }) => types)).toEqual([
      'i',
      'f',
    ]);
  });
});

describe('extendProfile', () => {
  it('asks the addition first, and the built-in profile for the rest', async () => {
    const desk = simulatedDesk({ '/ch/01/mix/fader': 0, '/ch/01/mix/on': 1, '/custom/depth': 0 });
    const device = extendProfile(x32(), {
      greeting: [['/hello']],
      types: (path) => (path === '/custom/depth' ? 'f' : undefined),
    });
    const { outcome } = await open({ device });
    expect([await outcome('/custom/depth', 1), await outcome('/ch/01/mix/on', false)]).toEqual([
      1, 0,
    ]);
    expect(desk.heard.slice(0, 2).map(({ address }) => address)).toEqual(['/xremote', '/hello']);
  });

  it("the manual's example describes and polls more, and the rest as before", async () => {
    const desk = simulatedDesk({ '/ch/01/mix/fader': 0, '/-stat/tape/count': 0 });
    const { store, live } = await open({ device: extendedX32 });
    const { value } = await live('/-stat/tape/count');
    desk.values['/-stat/tape/count'] = 7;
    await pass(600);
    const { describe } = store.getBackend('it')!;
    expect([value.value, describe!('/ch/01/insert/on'), describe!('/ch/01/mix/fader')]).toEqual([
      7,
      { type: 'switch', name: 'Insert' },
      expect.objectContaining({ unit: 'dB' }),
    ]);
  });

  it('keeps the state of each session apart, and can lift a ban', () => {
    const base = () => ({
      count: 0,
      unsupported: () => 'No.',
      read() {
        return [`/${++this.count}`] as const;
      },
    });
    const extended = extendProfile(base, {
      unsupported: (path) => (path === '/a' ? false : undefined),
    });
    const [first, second] = [0, 1].map(extended as () => OscProfile);
    expect([first, first, second].map((it) => it.read!('/a'))).toEqual([['/1'], ['/2'], ['/1']]);
    expect([first.unsupported!('/a'), first.unsupported!('/b'), first.readAll]).toEqual([
      false,
      'No.',
      undefined,
    ]);
  });
});

it.each([{ poll: 0 }, { lease: '10s' }])('refuses the profile %j', (device) => {
  expect(() => oscBackend({ url: '/', device: device as never })).toThrow('number of milliseconds');
});

it.each([
  ['"ping" must be a message', { ping: '/ping' }],
  ['"greeting" must be a message', { greeting: ['/hello'] }],
  ['"renewal" must be a message', { renewal: ['/subscribe', 'i', 10] }],
  ['Use extendProfile', { ...ardour(), poll: 500 }],
])('refuses a profile, and says: %s', (message, device) => {
  expect(() => oscBackend({ url: '/', device: device as never })).toThrow(message);
});

it('says what a message is to a profile whose read gives something else', async () => {
  const { live, errors } = await connect({ '/gain': 0 }, { read: (path) => path as never });
  await live('/gain');
  expect(errors).toEqual([expect.stringMatching(/it:\/gain.*must be a message/)]);
});
