import { Observable, Subject } from 'rxjs';
import { DynamicValue } from './dynamic-value';
import { fromDOMEvent } from './from-dom-event';

function heardFrom<T>(value: Observable<T>) {
  const heard: T[] = [];
  return { heard, subscription: value.subscribe((it) => heard.push(it)) };
}

it('tells having no value from having `undefined`', () => {
  expect([new DynamicValue().hasValue, heardFrom(new DynamicValue()).heard]).toEqual([false, []]);
  const value = DynamicValue.fromConstant(undefined);
  expect([value.hasValue, heardFrom(value).heard.length]).toEqual([true, 1]);
});

it('gives the current value first, and works with operators', () => {
  const value = new DynamicValue(1);
  const { heard } = heardFrom(value.pipe());
  value.set(2);
  expect([heard, value.value]).toEqual([[1, 2], 2]);
});

it('ends at the newest value when a subscriber sets another', () => {
  const value = new DynamicValue<number>();
  value.subscribe((it) => it > 5 && value.set(5));
  const { heard } = heardFrom(value);
  value.set(9);
  expect(heard).toEqual([5]);
});

it('shares one subscription to its source, and forgets when that ends', () => {
  const source = new Subject<number>();
  const written: number[] = [];
  const value = DynamicValue.from(source, (it) => void written.push(it));
  const first = heardFrom(value);
  source.next(1);
  const second = heardFrom(value);
  value.set(2);
  first.subscription.unsubscribe();
  expect([second.heard, written, value.value, source.observed]).toEqual([[1], [2], 1, true]);
  second.subscription.unsubscribe();
  expect([value.hasValue, source.observed]).toEqual([false, false]);
});

it("passes on its source's failure, and is read-only without a writer", () => {
  const source = new Subject<number>();
  const value = DynamicValue.from(source);
  const error = jest.fn();
  value.subscribe({ error });
  source.error('gone');
  expect(error).toHaveBeenCalledWith('gone');
  expect(() => value.set(1)).toThrow('read-only');
});

it.each([
  [false, false],
  [true, false],
  [false, true],
])('fromDOMEvent: preventDefault %s, stopPropagation %s', (prevents, stops) => {
  const button = document.createElement('div').appendChild(document.createElement('button'));
  const above = heardFrom(fromDOMEvent(button.parentElement!, 'tap'));
  const { heard, subscription } = heardFrom(fromDOMEvent(button, 'tap', prevents, stops));
  const tap = () => button.dispatchEvent(new Event('tap', { bubbles: true, cancelable: true }));
  expect([tap(), heard.length, above.heard.length]).toEqual([!prevents, 1, stops ? 0 : 1]);
  subscription.unsubscribe();
  expect([tap(), heard.length]).toEqual([true, 1]);
});
