import fc from 'fast-check';
import { readNumber } from './typed-numbers';

type Field = [format: (value: number) => string, min: number, max: number, shown: number];

const FIELDS: Record<string, Field> = {
  ms: [(it) => `${it.toFixed()} ms`, 0, 5000, 200],
  'ms, of a value in s': [(it) => `${(it * 1000).toFixed()} ms`, 0.02, 5, 0.2],
  'ms or s': [(it) => (it < 1000 ? `${it} ms` : `${(it / 1000).toFixed(2)} s`), 1, 5000, 200],
  s: [(it) => `${it.toFixed(2)} s`, 0, 500, 1],
  Hz: [(it) => `${it.toFixed()} Hz`, 20, 20_000, 440],
  'Hz or kHz': [(it) => (it < 1e3 ? `${it} Hz` : `${(it / 1e3).toFixed(1)} kHz`), 20, 2e4, 1200],
  'Hz with thousands': [(it) => `${it.toLocaleString('en')} Hz`, 20, 20_000, 1200],
  'Hz in German': [(it) => `${it.toLocaleString('de')} Hz`, 0, 20_000, 2500],
  kHz: [(it) => `${(it / 1e3).toFixed(1)} kHz`, 0, 20_000, 400],
  'dB, of a factor': [(it) => `${(20 * Math.log10(it)).toFixed(1)} dB`, 0, 2, 0.5],
  MHz: [(it) => `${it.toFixed(3)} MHz`, 0, 900, 606],
  dB: [(it) => (it <= -60 ? 'off' : `${it.toFixed(1)} dB`), -60, 12, -6],
  percent: [(it) => `${(it * 100).toFixed()} %`, 0, 1, 0.25],
  'dB, of a position': [(it) => `${(40 * it - 30).toFixed(1)} dB`, 0, 1, 0.5],
  metres: [(it) => `${it.toFixed(2)} m`, 0, 5000, 3],
  pan: [(it) => `${Math.abs(it)} ${it < 0 ? 'L' : 'R'}`, -100, 100, -20],
  ratio: [(it) => `1:${it}`, 1, 20, 4],
  'no unit': [String, -Infinity, Infinity, 1],
};

function read(field: string, text: string) {
  const [format, min, max, shown] = FIELDS[field];
  return readNumber(text, format(shown), (it) => (it < min || it > max ? undefined : format(it)));
}

const REFUSED = NaN;

// prettier-ignore
const TEXTS: Record<string, Record<string, number>> = {
  ms: { '2 s': 2000, '0,5s': 500, '0.001 s': 1, '300': 300, '300 MS': 300, '500 µs': 0.5, '2 Hz': REFUSED, '6 s': REFUSED, '2 min': REFUSED },
  'ms, of a value in s': { '2 s': 2, '300 ms': 0.3, '300': 0.3, '3': REFUSED },
  'ms or s': { '2 s': 2000, '1200': 1200, '1500 ms': 1500 },
  s: { '200 ms': 0.2, '200m': 0.2, '20': 20 },
  Hz: { '2k': 2000, '2 K': 2000, '1.5 khz': 1500, '1,5k': 1500, '1,000': 1000, '2e3': 2000, '2k5': REFUSED, '100 ms': REFUSED, '100 dB': REFUSED },
  'Hz or kHz': { '500': 500, '1500': 1500, '2': 2000, '1.1 kHz': 1100, '4.35k': 4350, '500 Hz': 500 },
  'Hz with thousands': { '2,500 Hz': 2500, '2500': 2500, '2 Hz': REFUSED, '2k': 2000, '12,500.5': 12_500.5 },
  'Hz in German': { '2.500 Hz': 2500, '2.500': 2500, '2500': 2500, '2,5': 2.5, '2 Hz': 2 },
  kHz: { '2': 2000, '0.05': 50, '1500': 1500, '500 Hz': 500 },
  'dB, of a factor': { '0 dB': REFUSED, '1': REFUSED, '-6': REFUSED },
  MHz: { '606.5': 606.5, '500 kHz': 0.5, '500 MHz': 500, '500 mhz': 500 },
  dB: { '−3,5 dBFS': -3.5, '-3,125': -3.125, '-60 dB': -60, '-60': -60, '-inf': -Infinity, '-∞ dB': -Infinity, '-60 Hz': REFUSED, '6o': REFUSED, '': REFUSED },
  percent: { '50 %': 0.5, '50': 0.5, '1': 0.01, '0.5': 0.005, '0.3 %': 0.003, '0': 0, '150': REFUSED },
  'dB, of a position': { '0': REFUSED, '1': REFUSED, '-6 dB': REFUSED },
  metres: { '5 m': 5, '500 mm': 0.5, '2 km': 2000, '2 s': REFUSED },
  pan: { '-50': -50, '50': 50, '30 R': 30, '30 L': REFUSED },
  ratio: { '8': 8, '4': 4, '1:8': REFUSED },
  'no unit': { '2k': 2000, '2 kHz': 2000, '5m': 0.005, '200 ms': 200, '6 dB': 6, '1,5': 1.5, '1,500': REFUSED, '1 000': REFUSED, '1.2.3': REFUSED, '0x10': REFUSED },
};

test.each(Object.keys(TEXTS))('a field in %s', (field) => {
  const results = Object.keys(TEXTS[field]).map((text) => [text, read(field, text)]);
  expect(Object.fromEntries(results)).toEqual(TEXTS[field]);
});

test.each(['ms', 'ms, of a value in s', 'ms or s', 'Hz or kHz', 'Hz with thousands', 'percent'])(
  'a field in %s reads what it shows',
  (field) => {
    const [format, min, max] = FIELDS[field];
    fc.assert(
      fc.property(fc.integer({ min: 0, max: 1000 }), (share) => {
        const text = format(Number((min + ((max - min) * share) / 1000).toFixed(2)));
        expect(format(read(field, text))).toBe(text);
      }),
      { seed: 1, numRuns: 300 },
    );
  },
);
