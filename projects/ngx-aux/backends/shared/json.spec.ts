import fc from 'fast-check';
import { toJson } from './json';

it('writes what JSON.stringify writes, for all that JSON can hold', () => {
  const property = fc.property(fc.jsonValue(), (value) => toJson(value) === JSON.stringify(value));
  fc.assert(property, { seed: 1 });
});

it('keeps infinities, and takes no string for one', () => {
  const value = { low: -Infinity, list: [Infinity, 'infinity', '-1e999', '"-Infinity"'] };
  expect(JSON.parse(toJson(value))).toEqual(value);
});

it.each([NaN, [NaN], undefined, () => 1])('refuses %p', (value) => {
  expect(() => toJson(value)).toThrow(TypeError);
});
