import '@deutschesoft/aux-widgets/src/index.sideeffects.js';
import { signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { provideAuxBackends } from 'ngx-aux/backends';
import { AuxPanelsModule } from 'ngx-aux/panels';
import { everyWidget } from '../../e2e/support/every-widget';
import { compound, manifest } from '../panels/spec-support/manifests';
import { mount, useClock, wait } from '../spec-support/mount';
import { AuxTestBackend, provideAuxTesting, testWidget } from './public-api';

useClock();

function surface(template: string, fields = {}) {
  const device = new AuxTestBackend({ gain: -10, pan: 0 });
  const providers = [provideAuxTesting(), provideAuxBackends({ mixer: device })];
  return { device, ...mount(template, fields, { providers }) };
}

function strip() {
  const { fixture, ...rest } = surface(
    `<aux-fader min="-60" max="12" #link="auxConnect" [auxConnect]="{ value: 'mixer:gain' }" />
     <aux-knob min="-1" [auxConnect]="{ value: 'mixer:pan' }" /><output>{{ link.stale() }}</output>`,
  );
  const isStale = () => (fixture.detectChanges(), rest.find('output').textContent === 'true');
  const [fader, knob] = ['aux-fader', 'aux-knob'].map((tag) => testWidget(fixture, tag));
  return { ...rest, fader, knob, isStale };
}

describe('provideAuxTesting', () => {
  it('lets every widget run under jsdom without a complaint', async () => {
    jest.useRealTimers();
    const frames = async () => {
      for (let frame = 0; frame < 6; frame++) await new Promise(requestAnimationFrame);
    };
    const logs = (['error', 'warn'] as const).map((level) => jest.spyOn(console, level));
    const template = everyWidget.replace('<aux-colorpickerdialog />', '');
    const { errors, find } = surface(`${template}<aux-label id="drawn" label="Gain" />
      <aux-levelmeter min="-60" value="-6" falling="20" [gradient]="{ '-60': 'green', '0': 'red' }" />
      <aux-knob [labels]="[0, 1]" />`);
    await frames();
    expect(find('#drawn').textContent).toBe('Gain');
    TestBed.resetTestingModule();
    await frames();
    expect([errors, ...logs.map((log) => log.mock.calls)]).toEqual([[], [], []]);
  });
});

describe('testWidget', () => {
  it('holds values from grab to release', async () => {
    const { fader, device } = strip();
    fader.grab();
    fader.move(-5);
    device.emit('gain', -20);
    await wait(5000);
    expect(fader.get()).toBe(-5);
    fader.release();
    await wait(300);
    expect([fader.get(), fader.get('min')]).toEqual([-20, -60]);
  });

  it('works toggles and selects, and tells when a move had no effect', () => {
    const heard = signal<unknown>(null);
    const { fixture } = surface(
      `<aux-toggle [auxIntercept]="{ state: heard }" /><aux-fader disabled />
       <aux-select [entries]="[{ label: 'A', value: 'a' }, { label: 'B', value: 'b' }]" [auxObserve]="{ value: heard }" />`,
      { heard },
    );
    const [toggle, fader, select] = ['toggle', 'fader', 'select'].map((name) =>
      testWidget(fixture, `aux-${name}`),
    );
    expect([toggle.move(true, 'state'), toggle.get('state'), heard()]).toEqual([
      false,
      false,
      true,
    ]);
    expect([fader.move(1), fader.get()]).toEqual([false, 0]);
    expect([select.move('b'), select.get('selected'), heard()]).toEqual([true, 1, 'b']);
    expect(() => select.move('c')).toThrow('<aux-select> has no entry "c"');
  });

  it('works a member of a panel as soon as the fixture is stable', async () => {
    jest.useRealTimers();
    const strip = compound('channel-strip', {
      slots: ['gain'],
      members: { fader: 'aux-fader' },
      connections: ['gain > fader:value', 'fader:value > gain'],
    });
    const { fixture, host } = mount(
      '<aux-panel [manifest]="given" [auxConnect]="{ gain }" />',
      { given: manifest('mixer@1', { compoundComponents: [strip] }), gain: signal(0.5) },
      { imports: [AuxPanelsModule], providers: [provideAuxTesting()] },
    );
    await fixture.whenStable();
    const fader = testWidget(fixture, '[member-id-ref=fader]');
    expect(fader.get()).toBe(0.5);
    fader.drag(0.75);
    expect(host.gain()).toBe(0.75);
  });

  it('names what it cannot find', () => {
    const { fixture } = surface('<aux-fader /><p></p>');
    expect(() => testWidget(fixture, 'aux-knob')).toThrow('Nothing matches "aux-knob"');
    expect(() => testWidget(fixture, 'p')).toThrow('<p> is no AUX widget');
    expect(() => testWidget(null as never)).toThrow('takes an element or a fixture, not null');
    expect(() => testWidget(fixture, 'aux-fader').get('valeu')).toThrow('Did you mean "value"?');
  });
});

describe('AuxTestBackend', () => {
  it('answers after its delay, with what it makes of a write', async () => {
    const { fader, device } = strip();
    device.delay = 1000;
    device.adjust = (value) => Math.min(value as number, 0);
    fader.drag(-5, 6);
    await wait(999);
    expect([fader.get(), device.valueAt('gain')]).toEqual([6, -10]);
    await wait(300);
    expect([fader.get(), device.valueAt('gain')]).toEqual([0, 0]);
    expect(device.writes.map((it) => it.value)).toEqual([-5, 6]);
    expect(() => (device.delay = -1)).toThrow('"delay" must be a number');
  });

  it('refuses one path until it accepts again', async () => {
    const { fader, knob, device, errors } = strip();
    device.refuse('Locked.', 'gain');
    fader.drag(0);
    knob.drag(1);
    await wait(500);
    expect([fader.get(), knob.get(), errors]).toEqual([-10, 1, [expect.stringMatching(/Locked/)]]);
    device.accept();
    fader.drag(0);
    expect(device.valueAt('gain')).toBe(0);
  });

  it('loses writes in an outage, and reports what changed meanwhile', async () => {
    const { fader, device, errors, isStale } = strip();
    device.delay = 100;
    fader.drag(0);
    device.goOffline();
    device.emit('gain', -30);
    await wait(500);
    fader.drag(1);
    await wait(500);
    expect([fader.get(), isStale()]).toEqual([-10, true]);
    expect(errors).toEqual([/link was lost/, /is offline/].map(expect.stringMatching));
    device.goOnline();
    await wait(0);
    expect([fader.get(), isStale()]).toEqual([-30, false]);
  });
});
