import { AuxDescription, scaleOf } from 'ngx-aux';
import { OscProfile } from '../osc-profile';
import { X32Options, x32 } from './x32';
import { xAirUnits } from './x-air-units';
import { x32Units } from './x32-units';

const PROFILES = { X32: x32() as OscProfile, 'X Air': x32({ model: 'X Air' }) as OscProfile };
type Model = keyof typeof PROFILES;

const described = (path: string, model: Model = 'X32') => PROFILES[model].describe!(path);
const scaleAt = (path: string, model?: Model) => scaleOf(described(path, model)!);

describe.each([
  ['X32', x32Units, 80],
  ['X Air', xAirUnits, 36],
] as const)('all of an %s', (model, units, faders) => {
  const all = units()
    .flatMap(({ path, fields }) => Object.keys(fields).map((field) => `${path}/${field}`))
    .map((path): [string, AuxDescription] => [path, described(path, model)!]);
  const settings = all.filter(([, it]) => !it.readonly);

  it('has a name of its own for each setting, and a default for each float', () => {
    expect(new Set(settings.map(([, it]) => it.name)).size).toBe(settings.length);
    const floats = settings.filter(([, it]) => !it.type && it.device === 'position');
    expect(floats.filter(([, it]) => it.default === undefined)).toEqual([]);
  });

  it('has one level in each strip, which each of its switches opens', () => {
    const silent = settings.filter(([path, it]) => it.silent !== undefined && !/mute/.test(path));
    const levels = new Map(
      silent.filter(([, it]) => !it.type).map(([path, it]) => [it.strip, path]),
    );
    expect(levels.size).toBe(silent.filter(([, it]) => !it.type).length);
    expect([...levels.values()].filter((it) => it.endsWith('/fader'))).toHaveLength(faders);
    const switches = silent.filter(([, it]) => it.type === 'switch');
    expect(switches.map(([, it]) => levels.get(it.strip))).toEqual(
      switches.map(([path]) =>
        path
          .replace(/(mix\/\d\d)\/on$/, '$1/level')
          .replace(/mono$/, 'mlevel')
          .replace(/(on|st|lr)$/, 'fader'),
      ),
    );
  });
});

it.each<[string, number, unknown, unknown, Model?]>([
  ['/ch/32/mix/fader', 1024, -Infinity, 10],
  ['/dca/8/fader', 1024, -Infinity, 10],
  ['/main/m/mix/06/level', 161, -Infinity, 10],
  ['/bus/16/mix/mlevel', 161, -Infinity, 10],
  ['/fxrtn/08/mix/15/pan', 101, -100, 100],
  ['/mtx/06/mix/on', 2, false, true],
  ['/auxin/08/preamp/trim', 145, -18, 18],
  ['/headamp/000/gain', 145, -12, 60],
  ['/headamp/127/gain', 145, -12, 60],
  ['/ch/01/preamp/hpf', 101, 20, 400],
  ['/ch/01/preamp/hpslope', 3, 12, 24],
  ['/bus/01/eq/6/f', 201, 20, 20_000],
  ['/ch/01/eq/4/g', 121, -15, 15],
  ['/ch/01/eq/4/q', 72, 10, 0.3],
  ['/bus/01/eq/1/type', 6, 'LCut', 'HCut'],
  ['/main/st/eq/1/type', 14, 'LCut', 'LR24'],
  ['/ch/01/gate/mode', 5, 'EXP2', 'DUCK'],
  ['/ch/01/gate/thr', 161, -80, 0],
  ['/ch/01/gate/range', 58, 3, 60],
  ['/ch/01/gate/attack', 121, 0, 120],
  ['/ch/01/gate/hold', 101, 0.02, 2000],
  ['/mtx/01/dyn/release', 101, 5, 4000],
  ['/ch/01/dyn/det', 2, 'PEAK', 'RMS'],
  ['/ch/01/dyn/thr', 121, -60, 0],
  ['/ch/01/dyn/ratio', 12, 1.1, 100],
  ['/ch/01/dyn/knee', 6, 0, 5],
  ['/ch/01/dyn/mgain', 49, 0, 24],
  ['/ch/01/delay/time', 4998, 0.3, 500],
  ['/dca/1/config/color', 16, 'OFF', 'WHi'],
  ['/lr/mix/fader', 1024, -Infinity, 10, 'X Air'],
  ['/rtn/aux/preamp/rtntrim', 145, -18, 18, 'X Air'],
  ['/rtn/4/mix/10/level', 161, -Infinity, 10, 'X Air'],
  ['/bus/6/eq/6/type', 6, 'LCut', 'HCut', 'X Air'],
  ['/ch/16/gate/mode', 5, 'GATE', 'DUCK', 'X Air'],
  ['/headamp/16/gain', 145, -12, 60, 'X Air'],
  ['/headamp/17/gain', 65, -12, 20, 'X Air'],
])('%s has %d values, from %s to %s', (...[path, count, first, last, model]) => {
  const scale = scaleAt(path, model);
  const top = scale.type === 'choice' ? count - 1 : 1;
  expect([scale.count, scale.fromDevice(0), scale.fromDevice(top)]).toEqual([count, first, last]);
});

it.each<[Model, string]>([
  ['X32', '/ch/00/mix/fader /ch/33/mix/fader /ch/1/mix/fader /dca/1/mix/fader /lr/mix/fader'],
  ['X32', '/ch/01/eq/5/f /ch/01/mix/02/pan /ch/01/mix/17/level /bus/01/mix/07/level'],
  ['X32', '/bus/01/gate/on /auxin/01/dyn/on /fxrtn/01/preamp/trim /mtx/01/mix/pan /main/m/mix/pan'],
  ['X32', '/headamp/128/gain /headamp/01/gain /config/mute/7 /meters/1/0 /meters/1/97 /meters/1'],
  ['X32', '/ /ch/01 /ch/01/ /ch/01/mix /ch/01/constructor /ch/01/mix/fader/'],
  ['X Air', '/ch/17/mix/fader /bus/01/mix/fader /main/st/mix/fader /ch/01/preamp/trim'],
  ['X Air', '/ch/01/mix/01/on /ch/01/mix/07/pan /ch/01/delay/time /fxsend/1/eq/on /dca/5/fader'],
  ['X Air', '/headamp/000/gain /headamp/17/phantom /config/mute/5 /meters/1/41'],
])('an %s has none of %s', (model, paths) => {
  expect(paths.split(' ').filter((path) => described(path, model))).toEqual([]);
});

it.each<[Model, string, string, number, number]>([
  ['X32', '/meters/1/32', 'Channel 32 level', 0.1, -20],
  ['X32', '/meters/1/33', 'Channel 1 gate reduction', 1, 0],
  ['X32', '/meters/1/96', 'Channel 32 compressor reduction', 0.01, -40],
  ['X32', '/meters/0/70', 'Matrix 6 level', 0, -Infinity],
  ['X32', '/meters/2/24', 'Main right level', 10, 20],
  ['X32', '/meters/2/49', 'Mono compressor reduction', 1, 0],
  ['X32', '/meters/4/82', 'Monitor right level', 1, 0],
  ['X32', '/meters/15/100', 'Analyser band 100', -64, -64],
  ['X32', '/meters/16/89', 'Channel 1 automix reduction', 0.1, -20],
  ['X Air', '/meters/1/37', 'Main left level', -6.5, -6.5],
  ['X Air', '/meters/6/39', 'Main compressor reduction', -3, -3],
])("an %s's %s is %s", (model, path, name, reported, decibels) => {
  expect(described(path, model)).toMatchObject({ name, unit: 'dB', readonly: true });
  expect(scaleAt(path, model).fromDevice(reported)).toBe(decibels);
});

it('has a strip silent when it is off, and a mute group when it is on', () => {
  const paths = ['/ch/01/mix/on', '/config/mute/6', '/ch/01/gate/on'];
  expect(paths.map((path) => [scaleAt(path).silence, described(path)?.strip])).toEqual([
    [false, '/ch/01'],
    [true, undefined],
    [undefined, '/ch/01'],
  ]);
});

it('gives the same description each time', () => {
  expect(described('/ch/01/mix/03/level')).toBe(described('/ch/01/mix/03/level'));
});

it.each([
  ['X Air', "options such as { model: 'X Air' }"],
  [null, 'not null'],
  [{ modell: 'X Air' }, 'no option "modell"'],
  [{ model: 'XR18' }, `or 'X Air', not "XR18"`],
])('refuses the options %j', (options, message) => {
  expect(() => x32(options as X32Options)).toThrow(message);
});
