import { signal } from '@angular/core';
import { BehaviorSubject, Subject } from 'rxjs';
import { desk } from '../../../spec-support/desk';
import { microtasks, mount } from '../../../spec-support/mount';

const METER =
  'aux-levelmeter min="-60" max="12" show_hold auto_hold="2000" show_clip auto_clip="2000" show_value peak_value="2000"';

const read = (meter: any) => ['value', 'top', 'value_label', 'clip'].map((it) => meter.get(it));

describe.each(['', 'falling="20"', 'value="-60"'])('a meter with %j', (more) => {
  test.each([-50, 6])('keeps nothing of a channel at %d when its prefix changes', async (last) => {
    const prefix = signal('it:1/');
    const { device, fixture, widget } = desk(
      `<div [auxPrefix]="prefix()"><${METER} ${more} [auxConnect]="{ value: { to: 'level', readonly: true } }" /></div>`,
      { fields: { prefix } },
    );
    device.report('1/level', last);
    prefix.set('it:2/');
    fixture.detectChanges();
    await microtasks();
    expect(read(widget('aux-levelmeter'))).toEqual([-60, -60, -60, false]);
    device.report('2/level', -50);
    expect(read(widget('aux-levelmeter'))).toEqual([-50, -50, -50, false]);
  });

  test.each(['auxBind', 'auxAssign'])('starts afresh when %s has another source', (directive) => {
    const level = signal<Subject<number>>(new BehaviorSubject(6));
    const { fixture, widget } = mount(`<${METER} ${more} [${directive}]="{ value: level() }" />`, {
      level,
    });
    expect(read(widget())).toEqual([6, 6, 6, true]);
    level.set(new Subject());
    fixture.detectChanges();
    expect(read(widget())).toEqual([-60, -60, -60, false]);
    level().next(-50);
    expect(read(widget())).toEqual([-50, -50, -50, false]);
  });
});

test('plain values that follow each other are one source, and keep their peak', () => {
  const level = signal(6);
  const { fixture, widget } = mount(`<${METER} [auxBind]="{ value: level() }" />`, { level });
  level.set(-50);
  fixture.detectChanges();
  expect(['value', 'top', 'clip'].map((it) => widget().get(it))).toEqual([-50, 6, true]);
});

test("a device's own peak waits at the bottom for the next channel's", async () => {
  const prefix = signal('it:1/');
  const { device, fixture, widget } = desk(
    `<div [auxPrefix]="prefix()"><aux-levelmeter min="-60" max="12" [auxConnect]="{ value: 'level', top: 'peak' }" /></div>`,
    { fields: { prefix } },
  );
  device.report('1/peak', -3);
  prefix.set('it:2/');
  fixture.detectChanges();
  await microtasks();
  expect(widget('aux-levelmeter').get('top')).toBe(-60);
});

test('a reading beyond the range is kept for the label', () => {
  const level = new BehaviorSubject(-75);
  const meter = mount(`<aux-levelmeter min="-60" max="12" [auxBind]="{ value: level }" />`, {
    level,
  }).widget();
  expect(meter.get('value_label')).toBe(-75);
});
