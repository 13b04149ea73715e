// The parts of a strip that an X32 and an X Air share. Each lists its fields in the desk's order.
import { AuxDescription } from 'ngx-aux';
import { Fields } from './desk';
import { choice, frequency, level, linear, logarithmic, opener, toggle } from './forms';

export function nameAndColour(between?: Fields): Fields {
  // prettier-ignore
  const colours = Object.entries({
    OFF: 'Off', RD: 'Red', GN: 'Green', YE: 'Yellow', BL: 'Blue', MG: 'Magenta', CY: 'Cyan', WH: 'White',
  });
  return {
    'config/name': { name: 'name', type: 'text' },
    ...between,
    'config/color': choice('colour', [
      ...colours.map(([value, label]) => ({ value, label })),
      ...colours.map(([value, label]) => ({ value: `${value}i`, label: `${label}, inverted` })),
    ]),
  };
}

/** @param folder A DCA has these two in none. */
export function fader(folder = 'mix/'): Fields {
  return { [`${folder}on`]: opener('on'), [`${folder}fader`]: level('fader', 1024) };
}

export function trim(): AuxDescription {
  return linear('trim', [-18, 18, 0.25], 0, 'dB');
}

export function lowCut(): AuxDescription {
  return logarithmic('low cut frequency', [20, 400, 101], 20, 'Hz');
}

export function gate(modes: readonly string[], last: Fields): Fields {
  return {
    'gate/on': toggle('gate'),
    'gate/mode': choice('gate mode', modes, 'GATE'),
    'gate/thr': linear('gate threshold', [-80, 0, 0.5], -80, 'dB'),
    'gate/range': linear('gate range', [3, 60, 1], 60, 'dB'),
    ...envelope('gate', 'gate', [1, 502, 983]),
    ...last,
    ...keyFilter('gate', 'gate'),
  };
}

/** @param last The fields that follow the release, which differ by desk and by strip. */
export function compressor(last: Fields): Fields {
  const ratios = [1.1, 1.3, 1.5, 2, 2.5, 3, 4, 5, 7, 10, 20, 100];
  return {
    'dyn/on': toggle('compressor'),
    'dyn/mode': choice('compressor mode', ['COMP', 'EXP'], 'COMP'),
    'dyn/det': choice('compressor detector', ['PEAK', 'RMS'], 'PEAK'),
    'dyn/env': choice('compressor envelope', ['LIN', 'LOG'], 'LOG'),
    'dyn/thr': linear('compressor threshold', [-60, 0, 0.5], 0, 'dB'),
    'dyn/ratio': choice('compressor ratio', ratios, 3, ':1'),
    'dyn/knee': linear('compressor knee', [0, 5, 1], 1),
    'dyn/mgain': linear('compressor gain', [0, 24, 0.5], 0, 'dB'),
    ...envelope('dyn', 'compressor', [10, 10, 151]),
    ...last,
    'dyn/auto': toggle('compressor auto time'),
    ...keyFilter('dyn', 'compressor'),
  };
}

export function compressorMix(): AuxDescription {
  return linear('compressor mix', [0, 100, 5], 100, '%');
}

export function equalizer(bands: 4 | 6, moreTypes: readonly string[] = []): Fields {
  const types = ['LCut', 'LShv', 'PEQ', 'VEQ', 'HShv', 'HCut', ...moreTypes];
  const centres = bands === 4 ? [125, 500, 2000, 10_000] : [80, 160, 500, 2000, 5000, 10_000];
  return {
    'eq/on': toggle('EQ'),
    ...repeat(bands, (band) => ({
      [`eq/${band}/type`]: choice(`EQ ${band} type`, types, band === bands ? 'HShv' : 'PEQ'),
      [`eq/${band}/f`]: frequency(`EQ ${band} frequency`, centres[band - 1]),
      [`eq/${band}/g`]: linear(`EQ ${band} gain`, [-15, 15, 0.25], 0, 'dB'),
      [`eq/${band}/q`]: logarithmic(`EQ ${band} Q`, [10, 0.3, 72], 2),
    })),
  };
}

/**
 * The sends `mix/01` and on. Each is a strip of its own, so that its switch is not taken for the
 * one that opens the fader.
 */
export function sends(count: number, fieldsOf: (send: number) => Fields): Fields {
  return repeat(count, (send) => {
    const strip = `mix/${String(send).padStart(2, '0')}`;
    const fields = Object.entries(fieldsOf(send));
    return Object.fromEntries(fields.map(([path, it]) => [`${strip}/${path}`, { ...it, strip }]));
  });
}

export function headAmp(most: number): Fields {
  return { gain: linear('gain', [-12, most, 0.5], 0, 'dB'), phantom: toggle('phantom power') };
}

/** They belong to no one strip, and are silent when they are on. */
export function muteGroups(count: number): Fields {
  return repeat(count, (group) => ({ [group]: { ...toggle(String(group)), silent: 1 } }));
}

function envelope(folder: string, name: string, [attack, hold, release]: number[]): Fields {
  return {
    [`${folder}/attack`]: linear(`${name} attack`, [0, 120, 1], attack, 'ms'),
    [`${folder}/hold`]: logarithmic(`${name} hold`, [0.02, 2000, 101], hold, 'ms'),
    [`${folder}/release`]: logarithmic(`${name} release`, [5, 4000, 101], release, 'ms'),
  };
}

function keyFilter(folder: string, name: string): Fields {
  // The numbers are the Q of a band-pass.
  const types = ['LC6', 'LC12', 'HC6', 'HC12', '1.0', '2.0', '3.0', '5.0', '10.0'];
  return {
    [`${folder}/filter/on`]: toggle(`${name} filter`),
    [`${folder}/filter/type`]: choice(`${name} filter type`, types, '3.0'),
    [`${folder}/filter/f`]: frequency(`${name} filter frequency`, 1000),
  };
}

function repeat(count: number, fieldsOf: (number: number) => Fields): Fields {
  return Object.assign({}, ...Array.from({ length: count }, (_, index) => fieldsOf(index + 1)));
}
