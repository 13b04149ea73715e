import { connect, connectTo } from './connect';
import { DynamicValue } from './dynamic-value';

const double = (value: number) => value * 2;

it.each([
  [false, false, [42, 23]],
  [true, false, [42, 42]],
  [false, true, [23, 23]],
  [undefined, undefined, [42, 42]],
])('connect replays as asked: %s, %s', (replay1, replay2, expected) => {
  const [a, b] = [new DynamicValue(42), new DynamicValue(23)];
  connect(a, replay1, null, b, replay2);
  expect([a.value, b.value]).toEqual(expected);
});

it('connect goes round once, logs, and can be ended', () => {
  const [a, b] = [new DynamicValue<number>(), new DynamicValue<number>()];
  const log = jest.fn();
  const end = connect(a, true, double, b, true, double, log);
  a.set(1);
  expect([a.value, b.value]).toEqual([4, 2]);
  expect(log.mock.calls.map(([, value]) => value)).toEqual([2, 4]);
  end();
  a.set(7);
  b.set(8);
  expect([a.value, b.value]).toEqual([7, 8]);
});

it('connectTo goes one way, with or without replay', () => {
  const [to, from] = [new DynamicValue<number>(), new DynamicValue(1)];
  const end = connectTo(to, from, false, double);
  expect(to.hasValue).toBe(false);
  from.set(42);
  expect(to.value).toBe(84);
  end();
  to.set(0);
  connectTo(to, from);
  expect([to.value, from.value]).toEqual([42, 42]);
});

it('names an end that is no dynamic value', () => {
  expect(() => connectTo(new DynamicValue(), 3 as any)).toThrow(/"from".*3 has no subscribe/);
  expect(() => connect(new DynamicValue(), true, null, {} as any)).toThrow('"value2"');
});
