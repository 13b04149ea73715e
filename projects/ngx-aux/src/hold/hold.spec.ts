import { useClock } from '../../spec-support/mount';
import { Hand } from './hand';
import { Hold } from './hold';

useClock();

function setUp() {
  const hand = new Hand();
  const shown: number[] = [];
  return { hand, shown, hold: new Hold<number>(hand, (value) => shown.push(value)) };
}

it('delivers at once while the hand is off', () => {
  const { hold, shown } = setUp();
  hold.receive(1);
  hold.receive(1);
  expect(shown).toEqual([1, 1]);
});

it('delivers the latest value on release, even one that it delivered before', () => {
  const { hand, hold, shown } = setUp();
  hold.receive(1);
  hand.touch(true);
  hold.receive(2);
  hold.receive(1);
  jest.advanceTimersByTime(60_000);
  expect(shown).toEqual([1]);
  hand.touch(false);
  expect(shown).toEqual([1, 1]);
});

it('does nothing on release if nothing was received', () => {
  const { hand, hold, shown } = setUp();
  hold.receive(1);
  hand.touch(true);
  hand.touch(false);
  expect(shown).toEqual([1]);
});

it('counts the delay from the last action, and waits for the touch too', () => {
  const { hand, hold, shown } = setUp();
  hand.linger(250);
  hold.receive(1);
  jest.advanceTimersByTime(200);
  hand.linger(250);
  jest.advanceTimersByTime(249);
  hand.touch(true);
  jest.advanceTimersByTime(1);
  expect(shown).toEqual([]);
  hand.touch(false);
  expect(shown).toEqual([1]);
});

it('recalls the latest value, but never one that it does not have', () => {
  const { hold, shown } = setUp();
  hold.recall();
  hold.receive(1);
  hold.block(true);
  hold.recall();
  expect(shown).toEqual([1]);
  hold.block(false);
  expect(shown).toEqual([1, 1]);
});

it('leaves nothing behind when cancelled', () => {
  const { hand, hold, shown } = setUp();
  hand.linger(250);
  hold.receive(1);
  hold.cancel();
  expect(hand.changes.observed).toBe(false);
  hand.lift();
  expect([shown, jest.getTimerCount()]).toEqual([[], 0]);
});
