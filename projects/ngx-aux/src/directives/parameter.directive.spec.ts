import { PLATFORM_ID, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { AuxStore, memoryBackend, provideAuxBackends } from 'ngx-aux/backends';
import { BehaviorSubject, NEVER, Subject, of } from 'rxjs';
import '../../spec-support/aux';
import { microtasks, mount, useClock, wait } from '../../spec-support/mount';
import { AuxDescription } from '../descriptions/description';
import { AuxParameters } from '../parameters/aux-parameters';

useClock();

const PERCENT: AuxDescription = { min: 0, max: 100, unit: '%', device: 'position' };

function knob(input: unknown, describe?: () => any, providers: any[] = []) {
  const mounted = mount(
    `<aux-knob [auxParameter]="input()" />`,
    { input: signal(input) },
    {
      providers: [
        provideAuxBackends({ desk: memoryBackend({ a: 0.25 }, { describe }) }),
        providers,
      ],
    },
  );
  const widget = mounted.widget();
  return {
    ...mounted,
    store: TestBed.inject(AuxStore),
    shown: () => [widget.get('value'), widget.get('max')],
    move(value: number) {
      widget.set('interacting', true);
      widget.userset('value', value);
      widget.set('interacting', false);
    },
  };
}

it.each([
  ['a signal', () => signal(0.25), (it: any) => it()],
  ['a subject', () => new BehaviorSubject(0.25), (it: any) => it.value],
])('binds %s, with a description of its own or with none', async (_, make, read) => {
  const to = make();
  const { shown, move, host, fixture } = knob({ to, description: PERCENT });
  expect(shown()).toEqual([25, 100]);
  move(50);
  expect(read(to)).toBe(0.5);
  await wait(1000);
  host.input.set(to);
  fixture.detectChanges();
  expect(shown()).toEqual([0.5, 1]);
});

it('takes a parameter, and follows the description that the application gives it', () => {
  const { shown, host, fixture } = knob(null);
  const parameters = TestBed.inject(AuxParameters);
  host.input.set(parameters.get('desk:a'));
  fixture.detectChanges();
  expect(shown()).toEqual([0.25, 1]);
  parameters.get('desk:a', PERCENT);
  expect(shown()).toEqual([25, 100]);
});

it("gives transforms the description's units", () => {
  const flip = (it: number) => 100 - it;
  const { shown, move, store } = knob(
    { to: 'desk:a', transformReceive: flip, transformSend: flip },
    () => PERCENT,
  );
  expect(shown()).toEqual([75, 100]);
  move(10);
  expect(store.get('desk:a')).toBe(0.9);
});

it('keeps its set-up when an equal description is given anew', () => {
  const { host, fixture, widget } = knob({ to: 'desk:a', description: PERCENT });
  const sets = jest.fn();
  widget().on('set_max', sets);
  host.input.set({ to: 'desk:a', description: { ...PERCENT } });
  fixture.detectChanges();
  expect(sets).not.toHaveBeenCalled();
});

it('names a bad description once, and then neither shows nor sends', () => {
  const { shown, move, store, errors } = knob({ to: 'desk:a', description: { law: 'log' } });
  move(1);
  expect([shown(), store.get('desk:a')]).toEqual([[0, 1], 0.25]);
  expect(errors.splice(0)).toEqual([
    expect.stringContaining(`auxParameter "value" on <aux-knob>: The description's "law"`),
  ]);
});

it('binds as auxConnect does when a description has not come within settle', async () => {
  const { shown } = knob('desk:a', () => NEVER);
  await wait(2900);
  expect(shown()).toEqual([0, 1]);
  await wait(200);
  expect(shown()).toEqual([0.25, 1]);
});

it('stays as it is, stale, until a new backend has described its value', async () => {
  const { shown, move, store, find } = knob('desk:a', () => PERCENT);
  const answers = new Subject<AuxDescription>();
  store.registerBackend('desk', () => ({
    ...memoryBackend({ a: 7 })(),
    observe: (_: string, observer: any) => void queueMicrotask(() => observer.next(7)),
    describe: () => answers,
  }));
  await microtasks();
  move(80);
  expect([shown(), find('aux-knob').hasAttribute('data-aux-stale')]).toEqual([[25, 100], true]);
  answers.next({ min: 0, max: 10 });
  expect([shown(), store.get('desk:a')]).toEqual([[7, 10], 7]);
});

it('lets a meter and a label take what cannot be written', () => {
  const { widget, find } = mount(
    `<aux-levelmeter [auxParameter]="level" /><p [auxParameter]="{ to: level, description }"></p>`,
    { level: of(0.5), description: PERCENT },
  );
  expect([widget().get('value'), find('p').textContent]).toEqual([0.5, '50 %']);
});

it('asks for no description on a server', () => {
  const describe = jest.fn();
  const providers = [
    provideAuxBackends({ desk: memoryBackend({}, { describe }) }),
    { provide: PLATFORM_ID, useValue: 'server' },
  ];
  const { find } = mount(`<select auxParameter="desk:a"></select>`, {}, { providers });
  expect([describe.mock.calls, find('select').children.length]).toEqual([[], 0]);
});
