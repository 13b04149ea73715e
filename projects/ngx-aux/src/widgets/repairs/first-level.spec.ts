import { BehaviorSubject } from 'rxjs';
import '../../../spec-support/aux';
import { mount } from '../../../spec-support/mount';

const MANNERS = 'falling="40" show_hold auto_hold="3000" show_clip auto_clip="-1"';

describe.each([
  'min="-60" max="12" [auxBind]="{ value: level }"',
  'min="-60" max="12" [auxConnect]="{ value: { to: level, readonly: true } }"',
  '[auxAssign]="{ value: level, max: 12, min: -60 }"',
])('a level meter with %s', (bound) => {
  const start = (first: number) => {
    const level = new BehaviorSubject(first);
    const meter = mount(`<aux-levelmeter ${MANNERS} ${bound} />`, { level }).widget();
    return { level, read: () => ['value', 'top', 'clip'].map((it) => meter.get(it)) };
  };

  test('starts at its first value, with no clip or peak from before it', () => {
    expect(start(-40).read()).toEqual([-40, -40, false]);
  });

  test('keeps a real clip and peak', () => {
    const { level, read } = start(3);
    level.next(-40);
    expect(read()).toEqual([3, 3, true]);
  });
});

test.each([
  ['{ value: -40, show_hold: true, auto_hold: 3000 }', -40],
  ['{ top: -6, value: -40 }', -6],
])('with %s, the peak starts at %d', (options, top) => {
  const meter = mount(`<aux-levelmeter min="-60" max="12" [auxAssign]="${options}" />`).widget();
  expect(meter.get('top')).toBe(top);
});
