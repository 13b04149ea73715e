import { TestBed } from '@angular/core/testing';
import '../../spec-support/aux';
import { mount } from '../../spec-support/mount';
import { AUX_CONFIG } from '../bindings/config';
import { AuxBindDirective } from './bind.directive';
import { provideAux } from './provide-aux';

const imports = [AuxBindDirective];

it('is asked for by a standalone directive', () => {
  expect(() => mount('<input [auxBind]="{}" />', {}, { imports })).toThrow(
    'auxBind on <input> needs provideAux()',
  );
});

it('is all that a standalone directive needs', () => {
  const providers = [provideAux()];
  const { widget } = mount('<aux-knob [auxBind]="{ value: 1 }" />', {}, { imports, providers });
  expect(widget().get('value')).toBe(1);
});

it.each([
  [{ setle: 1 }, 'provideAux: There is no setting "setle". Did you mean "settle"?'],
  [{ throttle: '5' }, '"throttle" must be a number of milliseconds'],
  [{ send: 'never' }, `"send" must be 'live' or 'release', not "never".`],
  [{ changeEvents: { 'sl-*': 'sl-input' } }, 'takes lists of event names'],
])('refuses %j', (config, message) => expect(() => provideAux(config as any)).toThrow(message));

it('merges with the calls before it', () => {
  const load = jest.fn(() => Promise.resolve());
  const providers = [
    provideAux({ confirm: 'none', settle: 1, changeEvents: { 'a-*': ['a'] } }),
    provideAux({ load, settle: 2, changeEvents: { 'b-*': ['b'] } }),
    provideAux(),
  ];
  mount('', {}, { imports, providers });
  expect(TestBed.inject(AUX_CONFIG)).toEqual({
    confirm: 'none',
    settle: 2,
    load,
    changeEvents: { 'a-*': ['a'], 'b-*': ['b'] },
  });
  expect(load).toHaveBeenCalledTimes(1);
});
