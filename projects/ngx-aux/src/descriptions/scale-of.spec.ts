import fc from 'fast-check';
import { AuxDescription, AuxLaw } from './description';
import { scaleOf } from './scale-of';
import { X32 } from './spec-support/x32-table';

const x32 = (name: keyof typeof X32) => scaleOf<any>(X32[name][0]);
const LEVEL: AuxDescription = {
  min: -60,
  max: 12,
  unit: 'dB',
  default: 0,
  silent: -60,
  strip: '1',
};

describe('every law', () => {
  const seed = Number(process.env['SEED'] ?? 1);
  const hundredths = (min: number, max: number) => fc.integer({ min, max }).map((it) => it / 100);
  const ends = (least: number) =>
    fc.uniqueArray(hundredths(least, 2e6), { minLength: 2, maxLength: 2 });
  const ranged = (least: number, law: fc.Arbitrary<AuxLaw>) =>
    fc.tuple(ends(least), law).map(([[min, max], law]): AuxDescription => ({ min, max, law }));
  const breakpoints = fc
    .tuple(
      fc.array(fc.tuple(hundredths(1, 100), hundredths(10, 5000)), { minLength: 1 }),
      fc.constantFrom(1, -1),
    )
    .map(([legs, direction]): AuxDescription => {
      const points = [[0, -90]];
      for (const [run, rise] of legs)
        points.push([points.at(-1)![0] + run, points.at(-1)![1] + rise * direction]);
      return { law: points.map(([at, value]) => [at / points.at(-1)![0], value]) };
    });
  const described = fc.oneof(
    ranged(-2e6, fc.constant('linear')),
    ranged(1, fc.constant('log')),
    ranged(
      -2e6,
      hundredths(12, 200).map((power) => ({ power })),
    ),
    breakpoints,
  );
  const position = fc.integer({ min: 0, max: 1000 }).map((it) => it / 1000);
  const device = fc.constantFrom('value', 'position', 'inverted', 'index');

  it('converts position and value both ways', () => {
    const property = fc.property(described, position, (description, at) => {
      const scale = scaleOf<number>(description);
      const value = scale.fromPosition(at);
      expect(scale.toPosition(value)).toBeCloseTo(at, 3);
      expect(scale.fromPosition(scale.toPosition(value))).toBeCloseTo(value, 6);
      expect([0, 1].map((end) => scale.toPosition(scale.fromPosition(end)))).toEqual([0, 1]);
    });
    fc.assert(property, { seed, numRuns: 2000 });
  });

  it('gets a step back from the device as it was sent, and keeps within bounds', () => {
    const steps = fc.integer({ min: 2, max: 200 });
    const property = fc.property(
      described,
      steps,
      device,
      position,
      position,
      (base, steps, device, at, limit) => {
        const scale = scaleOf<number>({ ...base, steps, device });
        const value = scale.snap(scale.fromPosition(at));
        const sent = scale.toDevice(value);
        expect([scale.snap(value), scale.fromDevice(sent), scale.took(sent, sent)]).toEqual([
          value,
          value,
          true,
        ]);
        const bound = scale.fromPosition(limit);
        expect(scale.within(value, -Infinity, bound)).toBeLessThanOrEqual(bound);
        expect(scale.within(value, bound, Infinity)).toBeGreaterThanOrEqual(bound);
      },
    );
    fc.assert(property, { seed, numRuns: 2000 });
  });
});

describe('an X32', () => {
  it.each(Object.entries(X32))(
    'has every value of %s, through 32-bit floats and text',
    (_, [description, count]) => {
      const scale = scaleOf(JSON.parse(JSON.stringify(description)));
      expect(scale.count).toBe(count);
      for (let index = 0; index < count; index++) {
        const wire =
          (description as AuxDescription).device === 'index' ? index : index / (count - 1);
        const value = scale.fromDevice(Math.fround(wire));
        expect(scale.snap(value)).toBe(value);
        expect(scale.toDevice(value)).toBeCloseTo(wire, 9);
        expect(scale.took(wire, Math.fround(wire))).toBe(true);
        expect(scale.format(scale.parse(scale.format(value)))).toBe(scale.format(value));
      }
    },
  );

  it('has silence at the bottom of a fader, and no step at 0 dB', () => {
    const fader = x32('fader');
    expect([fader.fromDevice(0), fader.fromPosition(0), fader.silence]).toEqual(
      Array(3).fill(-Infinity),
    );
    expect([fader.toDevice(-Infinity), fader.toDevice(-200), fader.toDevice(99)]).toEqual([
      0, 0, 1,
    ]);
    expect([fader.toDevice(0), fader.format(fader.snap(0))]).toEqual([767 / 1023, '0.0 dB']);
    expect(fader.within(5, -Infinity, 0.02)).toBeCloseTo(-0.01, 2);
    expect(fader.within(-Infinity, -89.9, Infinity)).toBeCloseTo(-89.5, 1);
  });

  it('knows which report is a write, rounded', () => {
    const took = (reported: number) => x32('send').took(100.3 / 160, Math.fround(reported / 160));
    expect([100, 101, 102, 99].map(took)).toEqual([true, undefined, false, false]);
  });

  it('knows which state of a switch is silent', () => {
    expect([x32('on').silence, x32('mute').silence, x32('mute').toDevice(true)]).toEqual([
      false,
      true,
      0,
    ]);
  });

  it('refuses an unknown choice, and takes no unknown index for one', () => {
    expect(() => x32('type').toDevice('Notch')).toThrow('one of "LCut", "LShv"');
    expect([x32('ratio').fromDevice(20), x32('ratio').within(100, 0, 8)]).toEqual([NaN, 7]);
  });
});

it('shows a value beyond the range truly, and writes none', () => {
  const meter = scaleOf({ min: -60, max: 0, unit: 'dB', device: 'amplitude' });
  expect([10, 1, 1e-4, 0].map((it) => meter.fromDevice(it))).toEqual([20, 0, -80, -Infinity]);
  const level = scaleOf({ ...LEVEL, silent: -200 });
  expect([20, -100, -200, '3', 'x'].map((it) => level.fromDevice(it))).toEqual([
    20,
    -100,
    -Infinity,
    3,
    'x',
  ]);
  expect([20, -60, -Infinity].map((it) => level.toDevice(it))).toEqual([12, -200, -200]);
  expect(() => level.toDevice(NaN)).toThrow('must be a number, not NaN');
});

it('converts by a factor, and by functions', () => {
  const hundredths = scaleOf({ step: 0.01, device: { factor: 100 } });
  expect([hundredths.toDevice(0.574), hundredths.fromDevice(57)]).toEqual([57, 0.57]);
  const text = scaleOf({
    device: {
      fromDevice: (it: string) => parseInt(it, 16),
      toDevice: (it: number) => it.toString(16),
    },
  });
  expect([text.fromDevice('10'), text.toDevice(255)]).toEqual([16, 'ff']);
});

it.each<[AuxDescription, unknown, string]>([
  [LEVEL, -Infinity, '-inf dB'],
  [{ ...LEVEL, silentLabel: 'Aus' }, -60, 'Aus'],
  [{ min: 0, max: 100, unit: '%', silent: 0 }, 0, 'Off'],
  [LEVEL, -6, '-6.0 dB'],
  [X32.frequency[0], 1970, '1.97 kHz'],
  [X32.frequency[0], 99.6, '99.6 Hz'],
  [X32.hold[0], 1500, '1.50 s'],
  [X32.trim[0], 0.25, '0.25 dB'],
  [X32.ratio[0], 2.5, '2.5:1'],
  [{ type: 'switch', choices: ['Open', 'Muted'] }, true, 'Muted'],
])('writes and reads text: %#', (description, value, text) => {
  const scale = scaleOf(description);
  expect([scale.format(value), scale.parse(text)]).toEqual([text, value]);
});

it.each([
  ['Hz', '2k', 2000],
  ['Hz', '1k97', 1970],
  ['Hz', '1,5 khz', 1500],
  ['ms', '1.5 s', 1500],
  ['ms', '500us', 0.5],
  ['s', '20 ms', 0.02],
  ['dB', '−6db', -6],
  ['dB', '-oo', -Infinity],
  ['dB', '3 Hz', undefined],
  ['dB', '', undefined],
])('in %s, reads %p', (unit, text, value) => expect(scaleOf({ unit }).parse(text)).toBe(value));

it.each<[unknown, string]>([
  ['dB', 'A description is an object'],
  [{ mni: 0 }, 'no field "mni". Did you mean "min"?'],
  [{ type: 'fader' }, '"type" must be one of'],
  [{ min: '0' }, '"min" must be a finite number'],
  [{ min: 1, max: 1 }, '"max" is 1, as "min" is'],
  [{ min: 0, max: 1, law: 'log' }, '"min" must be above 0'],
  [{ law: 'log' }, '"law" needs both'],
  [{ min: 0, max: 1, law: null }, '"law" must be'],
  [
    {
      law: [
        [0, 0],
        [0.5, 2],
        [1, 1],
      ],
    },
    '"law" turns back',
  ],
  [
    {
      max: 2,
      law: [
        [0, 0],
        [1, 1],
      ],
    },
    '"max" is 2, but "law" ends at 1',
  ],
  [{ min: 0, max: 1, step: 0 }, '"step" must be a number above 0'],
  [{ min: 0, max: 1, step: 0.1, steps: 11 }, '"step" contradicts'],
  [{ min: 0, max: 1, default: 2 }, '"default" is 2'],
  [{ type: 'choice' }, '"choices" must list'],
  [{ choices: ['a', 'a'] }, '"a" twice'],
  [{ choices: ['a'], default: 'b' }, '"default" is "b"'],
  [{ type: 'switch', min: 0 }, '"min" is for numbers'],
  [{ device: 'position' }, '"device" is "position", which needs'],
  [{ device: null }, '"device" must be'],
])('refuses %j by name', (description, message) => {
  expect(() => scaleOf(description as AuxDescription)).toThrow(message);
});

it('keeps a silence that the device has in the range, and takes minus infinity for it', () => {
  const level = scaleOf(LEVEL);
  expect([level.fromDevice(-60), level.toDevice(-Infinity), level.silence]).toEqual([
    -60, -60, -60,
  ]);
  expect([level.format(-60), level.format(-Infinity)]).toEqual(['-inf dB', '-inf dB']);
});
