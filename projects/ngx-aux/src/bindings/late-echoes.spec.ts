// auxBind with auxObserve, in front of a slow device.
import { signal } from '@angular/core';
import { AuxBindDirective, AuxObserveDirective } from 'ngx-aux';
import fc from 'fast-check';
import { TestBed } from '@angular/core/testing';
import { BehaviorSubject } from 'rxjs';
import { KNOB, desk } from '../../spec-support/desk';
import { mount, useClock, wait } from '../../spec-support/mount';
import { provideAux } from '../directives/provide-aux';

useClock();

const PAIR = '[auxBind]="{ value: reports }" [auxObserve]="{ value: send }"';

function setUp(roundTrip: number, keeps = (value: number): number | undefined => value) {
  const reports = new BehaviorSubject(-40);
  const send = (value: number) => {
    const kept = keeps(value);
    if (kept !== undefined) setTimeout(() => reports.next(kept), roundTrip);
  };
  const knob = desk(`<${KNOB} ${PAIR} />`, { fields: { reports, send } }).control();
  const drag = async (values: number[], pace = 20) => {
    for (const value of values) await (knob.move(value), wait(pace));
    knob.release();
  };
  return { ...knob, drag, reports };
}

test('no gesture jumps, at any round trip up to 2 s', async () => {
  const step = fc.record({
    value: fc.integer({ min: -43, max: -37 }),
    pause: fc.constantFrom(1, 16, 16, 16, 100, 300, 900, 2500, 4000),
    letsGo: fc.boolean(),
  });
  const run = fc.asyncProperty(
    fc.integer({ min: 0, max: 2000 }),
    fc.array(step, { minLength: 1, maxLength: 25, size: 'max' }),
    async (roundTrip, steps) => {
      TestBed.resetTestingModule();
      const knob = setUp(roundTrip, Math.fround);
      for (const { value, pause, letsGo } of steps) {
        knob.move(value);
        if (letsGo) knob.release();
        await wait(pause);
      }
      knob.release();
      await wait(6000);
      const made = steps.map((it) => it.value);
      expect(knob.values).toEqual(made.filter((it, index) => it !== (made[index - 1] ?? -40)));
    },
  );
  await fc.assert(run, { seed: 1, numRuns: 150 });
});

test('an echo in 32 bits is an echo', async () => {
  const knob = setUp(800, Math.fround);
  await knob.drag([-30.1, -20.1, -10.1]);
  await wait(2000);
  expect(knob.values).toEqual([-30.1, -20.1, -10.1, Math.fround(-10.1)]);
});

test('any other value shows at once, and the control still ends where the device does', async () => {
  const knob = setUp(800);
  await knob.drag([-30, -20, -10]);
  await wait(400);
  knob.reports.next(-55);
  expect(knob.shown()).toBe(-55);
  await wait(1000);
  expect(knob.values).toEqual([-30, -20, -10, -55, -10]);
});

test('a device that clamps at one of the steps is shown within the delay, however often it says so', async () => {
  const knob = setUp(800, (value) => Math.min(value, 0));
  await knob.drag([-2, 0, 2, 4, 6]);
  setInterval(() => knob.reports.next(knob.reports.value), 100);
  // The device has clamped the third step at 840 ms.
  await wait(840 + 250 - 100);
  expect(knob.shown()).toBe(0);
});

test('a device that stops answering is shown at its last value', async () => {
  const knob = setUp(800, (value) => (value < -25 ? value : undefined));
  await knob.drag([-30, -20, -10]);
  await wait(1100);
  expect(knob.shown()).toBe(-30);
});

test('a step that is long past is not held, nor one that has had its echo', async () => {
  const knob = setUp(20, (value) => (value < -15 ? value : undefined));
  await knob.drag([-30, -20]);
  await wait(300);
  knob.reports.next(-30);
  expect(knob.shown()).toBe(-30);
  await knob.drag([-10, 0], 2000);
  knob.reports.next(-10);
  expect(knob.shown()).toBe(-10);
});

test.each([[[AuxBindDirective, AuxObserveDirective]], [[AuxObserveDirective, AuxBindDirective]]])(
  'a subject that echoes at once delays nothing, whichever directive hears first',
  async (imports) => {
    const reports = new BehaviorSubject(-40);
    const providers = [provideAux()];
    const knob = mount(
      `<${KNOB} ${PAIR} />`,
      { reports, send: reports },
      { imports, providers },
    ).widget();
    knob.set('interacting', true);
    for (const value of [-30, -20]) await (knob.userset('value', value), wait(1000));
    knob.set('interacting', false);
    reports.next(-30);
    expect(knob.get('value')).toBe(-30);
  },
);

test('plain values are held too, and another source is not', async () => {
  const source = signal<unknown>(-40);
  const { control, fixture } = desk(`<${KNOB} [auxBind]="{ value: source() }" />`, {
    fields: { source },
  });
  const knob = control();
  knob.drag(-30, -20, -10);
  await wait(800);
  source.set(-30);
  fixture.detectChanges();
  expect(knob.shown()).toBe(-10);
  source.set(new BehaviorSubject(-20));
  fixture.detectChanges();
  expect(knob.shown()).toBe(-20);
});

test('a toggle that is pressed twice does not flicker', async () => {
  const reports = new BehaviorSubject(false);
  const send = (state: boolean) => setTimeout(() => reports.next(state), 1500);
  const toggle = mount(
    '<aux-toggle [auxBind]="{ state: reports }" [auxObserve]="{ state: send }" />',
    { reports, send },
  ).widget();
  for (const state of [true, false]) await (toggle.userset('state', state), wait(600));
  const states: boolean[] = [];
  toggle.on('set_state', (state: boolean) => void states.push(state));
  await wait(3000);
  expect(states).toEqual([false]);
});
