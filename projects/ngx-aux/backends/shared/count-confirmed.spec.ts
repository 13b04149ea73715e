import { countConfirmed } from '../public-api';

it.each([
  ['the oldest', [1, 2, 3], 1, 0, 1],
  ['a later one, and those that were lost before it', [1, 2, 3], 2, 0, 2],
  ['equal ones that follow, but not one after a turn', [1, 1, 2, 1], 1, 0, 2],
  ['a value that came back as a 32-bit float', [0.1], Math.fround(0.1), 0, 1],
  ['no later one by a repeat', [1, 0], 0, 0, 0],
  ['no later one by a first reading', [1, 2], 2, undefined, 0],
  ['none by another value', [1, 2], 7, 0, 0],
])('a report confirms %s', (_, written, reported, previous, count) => {
  expect(countConfirmed(written, reported, previous)).toBe(count);
});

it('leaves it to `took` what a device makes of a value', () => {
  const took = (written: any, reported: any) => Math.round(written) === reported;
  expect(countConfirmed([0.9, 1.2, 1.8], 1, 0, took)).toBe(2);
  expect(countConfirmed([1], 1, 0, () => undefined)).toBe(0);
});
