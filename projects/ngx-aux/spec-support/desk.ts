import { TestBed } from '@angular/core/testing';
import { AuxConfig, DynamicValue, provideAux } from 'ngx-aux';
import { AuxStore, Backend, provideAuxBackends } from 'ngx-aux/backends';
import { BehaviorSubject } from 'rxjs';
import { manualBackend } from '../backends/spec-support/test-store';
import './aux';
import { mount } from './mount';

export const KNOB = 'aux-knob min="-60" max="12"';

/** Collects what is logged as a warning in each test. */
export function useWarnings() {
  const warnings: string[] = [];
  beforeEach(() => {
    warnings.length = 0;
    jest.spyOn(console, 'warn').mockImplementation((text) => warnings.push(text));
  });
  afterEach(() => jest.restoreAllMocks());
  return warnings;
}

/** A dynamic value whose device reports only when told to. */
export function manualValue(initial: unknown, answer: (value: any) => any = () => undefined) {
  const reports = new BehaviorSubject(initial);
  const written: unknown[] = [];
  const to = DynamicValue.from(reports, (value) => (written.push(value), answer(value)));
  return { to, reports, written };
}

/** Real widgets in front of a backend named `it`, which reports only when told to. */
export function desk<Fields extends object>(
  template: string,
  { fields = {} as Fields, backend = {} as Partial<Backend>, config = {} as AuxConfig } = {},
) {
  const device = manualBackend(backend);
  const providers = [provideAux(config), provideAuxBackends({ it: device.backend })];
  const mounted = mount(template, fields, { providers });
  const control = (selector = '*') => {
    const widget = mounted.widget(selector);
    /** Every value that the widget has taken since. */
    const values: unknown[] = [];
    let last = widget.get('value');
    widget.on(
      'set_value',
      (value: unknown) => void (value === last || values.push((last = value))),
    );
    const move = (...values: unknown[]) => {
      widget.set('interacting', true);
      values.forEach((value) => widget.userset('value', value));
    };
    const release = () => widget.set('interacting', false);
    return {
      values,
      move,
      release,
      drag: (...values: unknown[]) => (move(...values), release()),
      /** As a key does. */
      step: (by: number) => widget.userset('value', widget.get('value') + by),
      shown: () => widget.get('value'),
      marks: () => marksOf(mounted.find(selector)),
    };
  };
  const written = () =>
    device.log.filter((line) => line.startsWith('set')).map((line) => line.slice(4));
  return { ...mounted, device, control, written, store: TestBed.inject(AuxStore) };
}

export function marksOf(element: Element) {
  return element.getAttributeNames().flatMap((name) => /^data-aux-(.*)/.exec(name)?.[1] ?? []);
}
