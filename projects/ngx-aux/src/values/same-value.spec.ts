import { sameValue } from './same-value';

it.each([
  [NaN, NaN, true],
  [0, -0, true],
  [{ a: 1, b: [2] }, { b: [2], a: 1 }, true],
  [new Date(5), new Date(5), true],
  [new Date(5), new Date(6), false],
  [{ a: undefined }, { b: undefined }, false],
  [[], {}, false],
  [new Map(), new Map(), false],
  [null, undefined, false],
])('%p and %p: %p', (a, b, expected) => expect(sameValue(a, b)).toBe(expected));

it('comes to an end on cycles', () => {
  const [a, b]: any[] = [{}, {}];
  [a.self, b.self] = [a, b];
  expect(sameValue(a, b)).toBe(false);
});
