import { computed, signal } from '@angular/core';
import { Subject, of } from 'rxjs';
import '../../spec-support/aux';
import { mount } from '../../spec-support/mount';

const SINKS: [string, (heard: unknown[]) => unknown][] = [
  ['a function', (heard) => (value: unknown) => heard.push(value)],
  ['an observer', (heard) => ({ next: (value: unknown) => heard.push(value) })],
  ['a signal', (heard) => signal(null, { equal: (_, value) => !heard.push(value) })],
];

describe.each(SINKS)('into %s', (_, makeSink) => {
  it.each([
    ['auxObserve', [3], 3],
    ['auxObserveAll', [1, 2, 3], 3],
    ['auxIntercept', [3], 2],
  ])('%s', (directive, expected, shown) => {
    const heard: unknown[] = [];
    const template = `<aux-knob max="9" value="1" [${directive}]="{ value: sink }" />`;
    const { fixture, widget } = mount(template, { sink: makeSink(heard) });
    const knob = widget();
    knob.set('value', 2);
    knob.userset('value', 3);
    knob.userset('base', 4);
    expect(knob.get('value')).toBe(shown);
    fixture.destroy();
    expect(knob.userset('value', 5)).toBe(true);
    expect(heard).toEqual(expected);
  });
});

it('auxSubscribe gives a function the arguments, and other sinks their array', () => {
  const fields = { action: jest.fn(), changes: signal<unknown>(null) };
  const template = '<aux-knob [auxSubscribe]="{ useraction: action, set: changes }" />';
  mount(template, fields).widget().userset('value', 1);
  expect(fields.action.mock.calls).toEqual([['value', 1]]);
  expect((fields.changes() as unknown[]).slice(0, 2)).toEqual(['value', 1]);
});

it('keeps what a function returns from AUX, which would stop the handlers after it', () => {
  const { widget } = mount('<aux-knob [auxSubscribe]="{ userset: no }" />', { no: () => false });
  const later = jest.fn();
  widget().on('userset', later);
  widget().userset('value', 1);
  expect([later.mock.calls.length, widget().get('value')]).toEqual([1, 1]);
});

it('removes the last of two handlers, which AUX would keep', () => {
  const { fixture, widget } = mount(
    '<aux-knob [auxObserve]="{ value: sink }" [auxSubscribe]="{ useraction: sink }" />',
    { sink: new Subject() },
  );
  const knob = widget();
  expect(knob.hasEventListeners('useraction')).toBe(true);
  fixture.destroy();
  expect(knob.hasEventListeners('useraction')).toBe(false);
});

it('reports a sink that throws, where AUX would only log it, and goes on', () => {
  const sink = jest.fn(() => {
    throw new Error('oops');
  });
  const { widget, errors } = mount('<aux-knob id="pan" [auxObserve]="{ value: sink }" />', {
    sink,
  });
  [0.5, 1].forEach((value) => widget().userset('value', value));
  expect(errors).toEqual(Array(2).fill('auxObserve "value" on <aux-knob id="pan">: oops'));
});

it('changes nothing that the running check has read', async () => {
  const { fixture, host, find, errors } = mount(
    '<p>{{ shown }}</p><aux-knob max="9" [value]="value()" [auxObserveAll]="{ value: show.bind(this) }" />',
    {
      shown: 0,
      value: signal(1),
      show(value: number) {
        this.shown = value;
      },
    },
  );
  expect(find('p').textContent).toBe('1');
  host.value.set(2);
  await fixture.whenStable();
  expect([find('p').textContent, errors]).toEqual(['2', []]);
});

it.each([
  [3, '3'],
  [of(1), 'an observable with no next()'],
  [computed(() => 1), 'a read-only signal'],
])('names a sink of the wrong kind: %#', (sink, kind) => {
  expect(mount('<aux-knob [auxObserve]="{ value: sink }" />', { sink }).errors).toEqual([
    `auxObserve "value" on <aux-knob>: Expected a function, a subject or a writable signal, not ${kind}.`,
  ]);
});
