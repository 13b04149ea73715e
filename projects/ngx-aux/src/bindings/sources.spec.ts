import { computed, signal } from '@angular/core';
import { Datum } from '@deutschesoft/aux-widgets/src/matrix/models/datum.js';
import { BehaviorSubject, NEVER, Subject, defer, of, throwError } from 'rxjs';
import '../../spec-support/aux';
import { microtasks, mount, useClock } from '../../spec-support/mount';
import { provideAux } from '../directives/provide-aux';

describe.each(['auxBind', 'auxAssign'])('%s', (directive) => {
  const knob = `<aux-knob max="100" [${directive}]="bindings()" />`;

  it.each([
    ['a value', () => 7],
    ['an observable', () => of(7)],
    ['a signal', () => computed(() => 7)],
    ['a promise', () => Promise.resolve(7)],
    ['a store that calls a function', () => ({ subscribe: (next: any) => void next(7) })],
  ])('takes %s', async (_, source) => {
    const { widget } = mount(knob, { bindings: signal({ value: source() }) });
    await microtasks();
    expect(widget().get('value')).toBe(7);
  });

  it('takes a function for a value, and never calls it for one', () => {
    const format = jest.fn(String);
    const { widget } = mount(`<aux-value [${directive}]="{ format }" />`, { format });
    expect(widget().get('format')).toBe(format);
  });

  it("takes a model of AUX's for a value, though it has subscribe()", () => {
    const data = new Datum();
    const { widget, errors } = mount(`<aux-virtualtreeentry [${directive}]="{ data }" />`, {
      data,
    });
    expect([widget().get('data') === data, errors]).toEqual([true, []]);
  });

  it('compares key by key, and unbinds on null, undefined and destruction', () => {
    const subscribed = jest.fn(() => NEVER);
    const [value, base] = [defer(subscribed), new Subject()];
    const { fixture, host } = mount(knob, { bindings: signal<any>(null) });
    const observedWith = (bindings: unknown) => {
      host.bindings.set(bindings);
      fixture.detectChanges();
      return base.observed;
    };
    for (const nothing of [null, undefined]) {
      expect(observedWith({ value, base })).toBe(true);
      expect(observedWith({ value, base: nothing })).toBe(false);
    }
    expect(subscribed).toHaveBeenCalledTimes(1);
    expect([observedWith({ base }), observedWith(null), observedWith({ base })]).toEqual([
      true,
      false,
      true,
    ]);
    fixture.destroy();
    expect(base.observed).toBe(false);
  });

  it('reports a source that fails once, and the others go on', () => {
    const [value, base] = [new Subject(), throwError(() => new Error('gone'))];
    const { fixture, host, errors, widget } = mount(knob, { bindings: signal({ base, value }) });
    host.bindings.set({ base, value });
    fixture.detectChanges();
    value.next(7);
    expect([errors, widget().get('value')]).toEqual([
      [`${directive} "base" on <aux-knob>: gone`],
      7,
    ]);
  });

  it('suggests the nearest option', () => {
    const { errors, widget } = mount(knob, { bindings: signal({ vaule: 1, value: 7 }) });
    expect(errors).toEqual([expect.stringContaining('no option "vaule". Did you mean "value"?')]);
    expect(widget().get('value')).toBe(7);
  });

  it('asks for a key', () => {
    const { errors } = mount(knob, { bindings: signal(of(1)) });
    expect(errors).toEqual([expect.stringContaining('Expected an object such as { value: … }')]);
  });
});

describe("auxBind's delay", () => {
  useClock();

  it.each([
    ['', [], 250],
    ['', [provideAux({ receiveDelay: 600 })], 600],
    ['auxBindDelay="40"', [provideAux({ receiveDelay: 600 })], 40],
  ])('%#', (attribute, providers, delay) => {
    const value = new BehaviorSubject(1);
    const template = `<aux-knob max="9" [auxBind]="{ value }" ${attribute} />`;
    const { widget } = mount(template, { value }, { providers });
    widget().userset('value', 5);
    value.next(1);
    jest.advanceTimersByTime(delay - 1);
    expect(widget().get('value')).toBe(5);
    jest.advanceTimersByTime(1);
    expect(widget().get('value')).toBe(1);
  });
});
