import { signal } from '@angular/core';
import { Subject } from 'rxjs';
import { KNOB, desk, marksOf, useWarnings } from '../../spec-support/desk';
import { microtasks, useClock, wait } from '../../spec-support/mount';

useClock();
useWarnings();

/** A knob that shows +6 for `it:a`, and can be switched to another target. */
function switchable(attributes = 'value="-12"', fields = {}) {
  const world = desk(
    `<${KNOB} ${attributes} #c="auxConnect" [auxConnect]="{ value: to() }" /><p>{{ c.waiting('value') }}</p>`,
    { fields: { to: signal<unknown>('it:a'), given: signal(-12), ...fields } },
  );
  world.device.report('a', 6);
  const switchTo = (to: unknown) => (world.host.to.set(to), world.fixture.detectChanges());
  const isWaiting = () => (world.fixture.detectChanges(), world.find('p').textContent === 'true');
  return { ...world, knob: world.control(), switchTo, isWaiting };
}

it('shows the template and takes no input while a first report is on its way', () => {
  const { knob, switchTo, device, written, isWaiting } = switchable();
  expect(isWaiting()).toBe(false);
  switchTo('it:b');
  knob.step(-1);
  expect([knob.shown(), knob.marks(), isWaiting(), written()]).toEqual([
    -12,
    ['waiting'],
    true,
    [],
  ]);
  device.report('b', -50);
  expect([knob.marks(), isWaiting()]).toEqual([[], false]);
  knob.step(-1);
  expect(written()).toEqual(['b -51']);
});

it('does so even just after a step on the target before', () => {
  const { knob, switchTo, device, written } = switchable();
  knob.step(-1);
  switchTo('it:b');
  expect(knob.shown()).toBe(-12);
  device.report('b', -50);
  knob.step(-1);
  expect(written()).toEqual(['a 5', 'b -51']);
});

it('refuses the whole of a drag that began too early', () => {
  const { knob, switchTo, device, written } = switchable();
  switchTo('it:b');
  knob.move(-11);
  device.report('b', -50);
  knob.move(-10);
  expect(knob.shown()).toBe(-12);
  knob.release();
  expect([knob.shown(), written()]).toEqual([-50, []]);
  knob.drag(-49);
  expect(written()).toEqual(['b -49']);
});

it('takes input after `settle`, stays marked, and returns to the template', async () => {
  const { knob, switchTo, written } = switchable();
  switchTo({ to: 'it:misspelt', settle: 1000 });
  await wait(999);
  knob.drag(1);
  await wait(1);
  knob.drag(2);
  expect([written(), knob.shown()]).toEqual([['misspelt 2'], 2]);
  await wait(1000);
  expect([knob.shown(), knob.marks()]).toEqual([-12, ['waiting']]);
});

it.each([
  ['is empty', (observer: any) => observer.next(undefined), ['waiting']],
  ['cannot be read', (observer: any) => observer.error('No such path.'), ['waiting', 'stale']],
])('an address that %s is marked, and writable', (_, answer, marks) => {
  const { knob, switchTo, device, written } = switchable();
  switchTo('it:b');
  answer(device.observers.get('b'));
  expect([knob.shown(), knob.marks()]).toEqual([-12, marks]);
  knob.step(1);
  expect(written()).toEqual(['b -11']);
});

it('a plain subject is marked, and writable', () => {
  const { knob, switchTo } = switchable();
  switchTo(new Subject());
  expect([knob.shown(), knob.marks()]).toEqual([-12, ['waiting']]);
  knob.drag(3);
  expect([knob.shown(), knob.marks()]).toEqual([3, []]);
});

it('a write-only binding is writable, and waits for nothing', () => {
  const { knob, switchTo, written, device } = switchable();
  switchTo({ to: 'it:b', writeonly: true });
  expect([knob.shown(), knob.marks()]).toEqual([-12, []]);
  knob.step(1);
  expect([written(), device.observers.has('b')]).toEqual([['b -11'], false]);
});

it.each([
  ['read-only', { to: 'it:b', readonly: true }],
  ['once a frame', { to: 'it:b', perFrame: true }],
  ['a signal with no value', signal(undefined)],
  ['a malformed address', 'it:'],
  ['an address with no prefix', 'b'],
  ['a missing backend', 'ti:b'],
])("never shows the old target's value: %s", (_, to) => {
  const { knob, switchTo } = switchable();
  switchTo(to);
  expect([knob.shown(), knob.marks()]).toEqual([-12, ['waiting']]);
});

it('nor after a time with no target, or when a transform throws', () => {
  const { knob, switchTo } = switchable();
  [null, 'it:b'].forEach(switchTo);
  expect(knob.shown()).toBe(-12);
  switchTo(signal(3));
  switchTo({ to: signal(4), transformReceive: () => JSON.parse('{') });
  expect(knob.shown()).toBe(-12);
});

it.each([false, true])('goes straight to a value that is at hand, with perFrame %s', (perFrame) => {
  const { knob, switchTo } = switchable();
  switchTo({ to: signal(3), perFrame });
  expect([knob.values, knob.marks()]).toEqual([[3], []]);
});

it('keeps a value that is removed', () => {
  const { knob, device } = switchable();
  device.report('a', undefined);
  expect([knob.shown(), knob.marks()]).toEqual([6, []]);
});

it.each([
  ['', 0, 0],
  ['[value]="given()"', -12, -3],
  ['[attr.value]="given()"', -12, -3],
  [`[auxAssign]="{ value: -9 }"`, -9, -9],
])('the template gives its value by %j', (attributes, first, later) => {
  const { knob, switchTo, host, device } = switchable(attributes);
  switchTo('it:b');
  expect(knob.shown()).toBe(first);
  host.given.set(-3);
  switchTo('it:a');
  device.report('a', 6);
  switchTo('it:b');
  expect(knob.shown()).toBe(later);
});

it.each([
  ['<input type="range" max="10" value="2" BOUND />', 'value', 7, '2'],
  ['<input type="number" BOUND />', 'value', 7, ''],
  ['<input type="checkbox" BOUND />', 'checked', true, false],
  ['<select BOUND><option>a</option><option>b</option></select>', 'value', 'b', 'a'],
  ['<aux-toggle BOUND />', 'state', true, false],
  ['<aux-label label="?" BOUND />', 'label', 'Kick', '?'],
])('%s returns to its own %s', (tag, option, value, given) => {
  const { device, host, fixture, find } = desk(
    tag.replace('BOUND', `[auxConnect]="{ ${option}: to() }"`),
    {
      fields: { to: signal('it:a') },
    },
  );
  device.report('a', value);
  expect(String(find('*')[option])).toBe(String(value));
  host.to.set('it:b');
  fixture.detectChanges();
  expect([find('*')[option], marksOf(find('*'))]).toEqual([given, ['waiting']]);
});

it('takes back what is entered into a native input too early', () => {
  const { find, written } = desk(
    `<input type="range" value="20" [auxConnect]="{ value: 'it:a' }" />`,
  );
  find('input').value = '21';
  find('input').dispatchEvent(new Event('input'));
  expect([find('input').value, written()]).toEqual(['20', []]);
});

it('an element that is defined late returns to its own value', async () => {
  const { device, host, fixture, find } = desk(`<late-dial [auxConnect]="{ value: to() }" />`, {
    fields: { to: signal('it:a') },
  });
  device.report('a', 7);
  customElements.define(
    'late-dial',
    class extends HTMLElement {
      value = 1;
    },
  );
  await microtasks();
  expect(find('late-dial').value).toBe(7);
  host.to.set('it:b');
  fixture.detectChanges();
  expect(find('late-dial').value).toBe(1);
});

describe('an address that stays silent', () => {
  it('is reported once if input was ignored, and locks no later view', async () => {
    const { knob, switchTo, written, errors } = switchable();
    switchTo('it:b');
    [1, 2].forEach(knob.step);
    await wait(3000);
    expect(errors).toEqual([
      expect.stringMatching(
        /^auxConnect "value" on <aux-knob>: "it:b" reported no value.*writeonly/,
      ),
    ]);
    ['it:a', 'it:b'].forEach(switchTo);
    knob.step(1);
    await wait(10_000);
    expect([written(), errors.length]).toEqual([['b -11'], 1]);
  });

  it('adds up the waits of views that come and go', async () => {
    const { knob, switchTo, written, errors } = switchable();
    for (let view = 0; view < 4; view++) {
      switchTo('it:b');
      knob.step(view);
      await wait(1300);
      switchTo('it:a');
      await wait(5000);
    }
    expect([written(), errors]).toEqual([['b -9'], [expect.stringContaining('input was ignored')]]);
  });

  it('is no error while nobody tries, nor if it answers in time', async () => {
    const { knob, switchTo, device, errors } = switchable();
    switchTo('it:b');
    await wait(3000);
    switchTo('it:c');
    knob.step(1);
    device.report('c', 0);
    await wait(3000);
    expect(errors).toEqual([]);
  });

  it.each<[string, (device: any) => unknown, number]>([
    ['it has reported after all', (device) => device.report('b', 0), 3000],
    ['its link has come back', ({ host }) => ['offline', 'online'].forEach(host.setStatus), 3000],
    ['a binding waits longer', () => undefined, 5000],
  ])('is waited for again once %s', async (_, change, settle) => {
    const { knob, switchTo, device, written } = switchable();
    switchTo('it:b');
    await wait(3000);
    change(device);
    ['it:a', { to: 'it:b', settle }].forEach(switchTo);
    knob.step(1);
    expect(written()).toEqual([]);
  });
});
