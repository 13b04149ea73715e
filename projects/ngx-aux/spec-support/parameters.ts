import { TestBed } from '@angular/core/testing';
import { AuxDescription, AuxGesture, AuxParameters } from 'ngx-aux';
import { AuxStore, provideAuxBackends } from 'ngx-aux/backends';
import { AuxTestBackend, testWidget } from 'ngx-aux/testing';
import './aux';
import { marksOf } from './desk';
import { mount } from './mount';

export const GAIN = `<aux-knob min="-60" max="12" [auxConnect]="{ value: 'desk:gain' }" />`;

/** A level whose device has the position, in 73 steps of 1 dB. */
export const LEVEL: AuxDescription = {
  min: -60,
  max: 12,
  unit: 'dB',
  steps: 73,
  device: 'position',
};

/** Real widgets and the parameters, in front of a test backend named `desk`. */
export function surface<Fields extends object>(
  template = '',
  {
    values = { gain: -40 } as Record<string, unknown>,
    delay = 0,
    describe = {},
    fields = {} as Fields,
  } = {},
) {
  const device = new AuxTestBackend(values, { describe });
  device.delay = delay;
  const mounted = mount(template, fields, { providers: [provideAuxBackends({ desk: device })] });
  const parameters = TestBed.inject(AuxParameters);
  const gestures: AuxGesture[] = [];
  parameters.gestures.subscribe((gesture) => gestures.push(gesture));
  return {
    ...mounted,
    device,
    parameters,
    gestures,
    store: TestBed.inject(AuxStore),
    gain: parameters.get<number>('desk:gain'),
    control: (selector = '*') => testWidget(mounted.fixture, selector),
    marks: (selector = '*') => marksOf(mounted.find(selector)),
    written: () => device.writes.map(({ value }) => value),
    told: () => gestures.map((it) => [it.phase, it.parameter.address, it.before, it.after]),
  };
}
