import fc from 'fast-check';
import { UNFIT } from '../spec-support/unfit-values';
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

it.each(UNFIT)('refuses %s, and says where it is', (problem, unfit) => {
  expect(() => toJson(unfit)).toThrow(TypeError);
  expect(() => toJson({ ok: 1, eq: [0, unfit] })).toThrow(`cannot hold ${problem} at "eq.1`);
});

it('writes dates, the fields of an instance, what has toJSON, and an object that comes twice', () => {
  class Band {
    gain = 1;
  }
  const band = new Band();
  const table = Object.assign(new Map(), { toJSON: () => [] });
  expect(toJson([new Date(0), band, band, table, { absent: undefined }])).toBe(
    '["1970-01-01T00:00:00.000Z",{"gain":1},{"gain":1},[],{}]',
  );
});
