import { computed, signal } from '@angular/core';
import { BehaviorSubject, Subject, of } from 'rxjs';
import '../../spec-support/aux';
import { manualValue as device, useWarnings } from '../../spec-support/desk';
import { microtasks, mount, useClock, wait } from '../../spec-support/mount';
import { DynamicValue } from '../values/dynamic-value';
import { provideAux } from './provide-aux';

useClock();
useWarnings();

function connect(target: unknown, providers: any[] = []) {
  const mounted = mount(
    `<aux-knob min="-60" max="100" #c="auxConnect" [auxConnect]="{ value: target() }" />
     <p>{{ c.pending('value') ? 'pending' : c.failed() ? 'failed' : 'idle' }}</p>`,
    { target: signal(target) },
    { providers },
  );
  const knob = mounted.widget();
  const move = (...values: number[]) => {
    knob.set('interacting', true);
    values.forEach((value) => knob.userset('value', value));
  };
  const release = () => knob.set('interacting', false);
  const state = () => (mounted.fixture.detectChanges(), mounted.find('p').textContent);
  return { ...mounted, move, release, state, shown: () => knob.get('value') };
}

it.each([
  ['a dynamic value', () => new DynamicValue(1), (it: any) => it.value, 'set'],
  ['a subject', () => new BehaviorSubject(1), (it: any) => it.value, 'next'],
  ['a signal', () => signal(1), (it: any) => it(), 'set'],
])('binds %s both ways', async (_, make, read, write) => {
  const target: any = make();
  const { move, release, shown, state } = connect(target);
  expect(shown()).toBe(1);
  move(2);
  release();
  expect([read(target), state()]).toEqual([2, 'idle']);
  target[write](3);
  await microtasks();
  expect(shown()).toBe(3);
});

it('returns to a value that never changed, after each drag', async () => {
  const { to, reports } = device(0, async () => reports.next(0));
  const { move, release, shown } = connect(to);
  for (const value of [10, 20]) {
    move(value);
    await wait(1000);
    expect(shown()).toBe(value);
    release();
    expect(shown()).toBe(0);
  }
});

it('shows a pending and a failed write, and reports the refusal', async () => {
  const { to } = device(0, () => Promise.reject(new Error('Locked.')));
  const { move, release, shown, state, errors, find } = connect(to);
  move(1, 2);
  release();
  expect([state(), find('[data-aux-pending]')?.localName]).toEqual(['pending', 'aux-knob']);
  await microtasks();
  expect([state(), find('[data-aux-failed]')?.localName]).toEqual(['failed', 'aux-knob']);
  expect([shown(), errors]).toEqual([0, ['auxConnect "value" on <aux-knob>: Locked.']]);
});

it('writes nothing that it received, even what the widget cannot show', async () => {
  const { to, reports, written } = device(0);
  const { widget, shown } = connect(to);
  widget().set('snap', 1);
  [12.37, 500, -Infinity].forEach((value) => reports.next(value));
  await wait(5000);
  expect([shown(), written]).toEqual([-60, []]);
});

it('transforms each way, and rounding does not move the widget', () => {
  const to = new DynamicValue(0.1);
  const { move, release, shown } = connect({
    to,
    transformReceive: (gain: number) => 20 * Math.log10(gain),
    transformSend: (decibels: number) => 10 ** (decibels / 20),
  });
  expect(shown()).toBe(-20);
  for (let decibels = -19; decibels < 0; decibels++) {
    move(decibels);
    release();
    expect([shown(), to.value]).toEqual([decibels, 10 ** (decibels / 20)]);
  }
});

it('comes back to the truth when a transform throws', () => {
  const transformSend = () => {
    throw new Error('oops');
  };
  const { move, release, shown, errors } = connect({ to: new DynamicValue(1), transformSend });
  move(2);
  release();
  expect([shown(), errors.length]).toEqual([1, 1]);
});

it('reads from any observable, and writes to any sink', async () => {
  const { move, release, shown, host, fixture, state } = connect({ to: of(1), readonly: true });
  move(2);
  release();
  expect(shown()).toBe(1);
  const next = jest.fn();
  host.target.set({ to: { next }, writeonly: true });
  fixture.detectChanges();
  move(3);
  release();
  await wait(5000);
  expect([shown(), next.mock.calls, state()]).toEqual([3, [[3]], 'idle']);
});

it('takes defaults from provideAux, and a binding overrides them', async () => {
  const { to, written } = device(0);
  const providers = [provideAux({ send: 'release', settle: 9000 })];
  const { move, release, shown } = connect({ to, settle: 500 }, providers);
  move(1, 2);
  release();
  await wait(500);
  expect([written, shown()]).toEqual([[2], 0]);
});

it('sends the last value when the element is destroyed in mid-drag', () => {
  const { to, written, reports } = device(0);
  const { move, fixture } = connect({ to, throttle: 1000 });
  move(1, 2, 3);
  fixture.destroy();
  expect([written, reports.observed]).toEqual([[1, 3], false]);
});

it('leaves a drag with the target that it began on', () => {
  const [old, next] = [device(0), device(50)];
  const { move, release, shown, host, fixture } = connect({ to: old.to, send: 'release' });
  move(1);
  host.target.set(next.to);
  fixture.detectChanges();
  move(2);
  expect(shown()).toBe(2);
  release();
  expect([old.written, next.written, shown()]).toEqual([[2], [], 50]);
});

it("shows a frame's peak, then its last value, with perFrame", () => {
  const to = new Subject<number>();
  const { shown } = connect({ to, perFrame: Math.max });
  [1, 9, 2].forEach((value) => to.next(value));
  const frames = [0, 1, 2].map(() => [shown(), jest.advanceTimersToNextFrame()][0]);
  expect(frames).toEqual([0, 9, 2]);
});

it('writes nothing for an element that announces every set', () => {
  class Chatty extends HTMLElement {
    private level = 0;
    get value() {
      return this.level;
    }
    set value(value) {
      this.level = Math.round(value);
      this.dispatchEvent(new Event('change'));
    }
  }
  customElements.define('chatty-dial', Chatty);
  const { to, reports, written } = device(0);
  const { find } = mount('<chatty-dial [auxConnect]="{ value: to }" />', { to });
  for (let value = 1; value <= 100; value++) reports.next(value + 0.37);
  expect([find('chatty-dial').value, written]).toEqual([100, []]);
});

it.each([
  [3, 'Expected an address, an observable with set(), a subject or a writable signal, not 3.'],
  [computed(() => 1), 'This target cannot be written to.'],
  [{ throttle: 5 }, 'Name the target'],
  [{ to: signal(1), throtle: 5 }, 'Did you mean "throttle"?'],
  [{ to: signal(1), readonly: true, writeonly: true }, '"readonly" contradicts "writeonly"'],
  [{ to: signal(1), transformSend: 2 }, '"transformSend" must be a function'],
  [{ to: signal(1), perFrame: 'max' }, '"perFrame" must be true, false or a function'],
  [{ to: signal(1), confirm: 'echo' }, `"confirm" must be 'reply', 'report' or 'none', not "echo"`],
  [{ to: signal(1), writeonly: true, expected: true }, '"writeonly" contradicts "expected"'],
  ['mixer:gain', 'needs provideAuxBackends()'],
])('names what is wrong with a target: %#', (target, message) => {
  expect(connect(target).errors).toEqual([expect.stringContaining(message)]);
});
