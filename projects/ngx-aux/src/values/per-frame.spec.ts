import { Subject } from 'rxjs';
import { useClock } from '../../spec-support/mount';
import { perFrame } from './per-frame';

useClock();
afterEach(() => jest.restoreAllMocks());

function setUp(merge?: (kept: number, next: number) => number) {
  const source = new Subject<number>();
  const heard: unknown[] = [];
  const subscription = source.pipe(perFrame(merge)).subscribe({
    next: (value) => heard.push(value),
    error: (error) => heard.push(error),
    complete: () => heard.push('done'),
  });
  const send = (...values: number[]) => values.forEach((value) => source.next(value));
  return { source, heard, subscription, send };
}

it("delivers each frame's latest value, or its peak, with one callback for all", () => {
  const requests = jest.spyOn(window, 'requestAnimationFrame');
  const streams = [setUp(), setUp(Math.max)];
  for (const values of [[1, 9, 2], [], [3, 1]]) {
    streams.forEach(({ send }) => send(...values));
    jest.advanceTimersToNextFrame();
  }
  expect(streams.map(({ heard }) => heard)).toEqual([
    [2, 1],
    [9, 3],
  ]);
  expect([requests.mock.calls.length, jest.getTimerCount()]).toEqual([2, 0]);
});

it('delivers the last value before a completion or an error', () => {
  const [ending, failing, empty] = [setUp(), setUp(), setUp()];
  ending.send(1);
  ending.source.complete();
  failing.send(2);
  failing.source.error('gone');
  empty.source.complete();
  expect(empty.heard).toEqual(['done']);
  jest.advanceTimersToNextFrame();
  expect([...ending.heard, ...failing.heard]).toEqual([1, 'done', 2, 'gone']);
});

it('delivers in a tab that has no frames', () => {
  jest.spyOn(window, 'requestAnimationFrame').mockReturnValue(0);
  const { send, heard } = setUp();
  send(1, 2);
  jest.advanceTimersByTime(100);
  expect(heard).toEqual([2]);
});

it('keeps one stream that fails, or is unsubscribed, from the others', () => {
  const broken = setUp(() => {
    throw 'bad merge';
  });
  const [left, healthy] = [setUp(), setUp()];
  [broken, left, healthy].forEach(({ send }) => send(1, 2));
  left.subscription.unsubscribe();
  jest.advanceTimersToNextFrame();
  expect([broken.heard, left.heard, healthy.heard]).toEqual([['bad merge'], [], [2]]);
});
