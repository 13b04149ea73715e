import { AsyncPipe } from '@angular/common';
import { signal } from '@angular/core';
import { AuxDirectivesModule } from 'ngx-aux';
import { BehaviorSubject, Subject } from 'rxjs';
import { KNOB, desk, manualValue, marksOf, useWarnings } from '../../spec-support/desk';
import { microtasks, mount, useClock, wait } from '../../spec-support/mount';

const JUNK = [
  'nan',
  NaN,
  null,
  '',
  'OFF',
  '12 dB',
  '0x10',
  '3,5',
  true,
  false,
  {},
  [1],
  new Subject(),
  signal(1),
];

useClock();
useWarnings();

describe('a value that does not fit', () => {
  it.each(JUNK.map((it) => [it]))(
    'leaves a control where it is, marked and reported once: %p',
    async (junk) => {
      const { control, device, errors, written } = desk(
        `<${KNOB} [auxConnect]="{ value: 'it:gain' }" />`,
      );
      const knob = control();
      for (const value of [-40, junk, junk]) device.report('gain', value);
      expect([knob.shown(), knob.marks().sort()]).toEqual([-40, ['invalid', 'stale']]);
      expect(errors).toEqual([
        expect.stringMatching(
          /^auxConnect "value" on <aux-knob>: "it:gain": Expected a number, not /,
        ),
      ]);

      knob.step(-1);
      device.report('gain', -41);
      await wait(300);
      expect([written(), knob.shown(), knob.marks()]).toEqual([['gain -41'], -41, []]);
      device.report('gain', junk);
      expect(errors).toHaveLength(1);
    },
  );

  it.each(['auxBind', 'auxAssign'])('is kept out by %s, whose other keys go on', (directive) => {
    const [value, label] = [new BehaviorSubject<unknown>(-40), new Subject()];
    const source = signal<unknown>(value);
    const { fixture, widget, find, errors } = mount(
      `<aux-fader min="-60" [${directive}]="{ value: source(), label }" />`,
      { source, label },
    );
    JUNK.forEach((junk) => value.next(junk));
    label.next('Kick');
    expect([widget().get('value'), widget().get('label'), marksOf(find('*'))]).toEqual([
      -40,
      'Kick',
      ['invalid'],
    ]);
    expect(errors).toHaveLength(1);
    source.set(null);
    fixture.detectChanges();
    expect(marksOf(find('*'))).toEqual([]);
  });

  it('does not hide the last good report, which a refused write returns to', async () => {
    const { to, reports } = manualValue(-40, () => Promise.reject(new Error('No.')));
    const { control } = desk(`<${KNOB} [auxConnect]="{ value: to }" />`, { fields: { to } });
    const knob = control();
    knob.move(-10);
    [-35, NaN].forEach((value) => reports.next(value));
    knob.release();
    await wait(300);
    expect([knob.shown(), knob.marks().sort()]).toEqual([-35, ['failed', 'invalid', 'stale']]);
  });

  it("does not leave another target's value on show", () => {
    const path = signal('it:a');
    const { control, device, fixture, errors } = desk(
      `<${KNOB} value="-60" [auxConnect]="{ value: path() }" />`,
      { fields: { path } },
    );
    device.report('a', 6);
    path.set('it:b');
    fixture.detectChanges();
    device.report('b', null);
    expect([control().shown(), control().marks().sort(), errors.length]).toEqual([
      -60,
      ['invalid', 'waiting'],
      1,
    ]);
  });

  it('is caught after a transform, in both directions', () => {
    const { to, reports, written } = manualValue(1);
    const options = {
      to,
      transformReceive: (it: any) => Math.log10(it.valueOf()),
      transformSend: Math.sqrt,
    };
    const { control, errors } = desk(`<${KNOB} [auxConnect]="{ value: options }" />`, {
      fields: { options },
    });
    [-1, 10, null, null].forEach((value) => reports.next(value));
    expect([control().shown(), control().marks().sort()]).toEqual([1, ['invalid', 'stale']]);
    control().drag(-4);
    expect([control().shown(), written]).toEqual([1, []]);
    expect(errors).toEqual([
      expect.stringContaining('Expected a number, not NaN'),
      expect.stringContaining('valueOf'),
      expect.stringContaining('transformSend made NaN of -4'),
    ]);
  });

  it.each([
    [
      '[value]="gain$"',
      'not an observable. Unwrap it, or hand it straight to [auxBind]="{ value: … }".',
    ],
    ['[value]="gainSignal"', 'not a signal. Unwrap it'],
    ['[attr.value]="gain$"', 'is no number'],
    [
      `[auxBind]="{ value: 'mixer:gain' }"`,
      'If that is an address, bind it with [auxConnect]="{ value: … }".',
    ],
    ['[label]="gain$"', 'not an observable'],
    ['[labels]="gainSignal"', 'not a signal'],
    ['[min]="-1 / 0"', 'Expected a finite number'],
  ])('says what was meant by %s', (binding, message) => {
    const fields = { gain$: new Subject(), gainSignal: signal(0) };
    const { widget, find, errors } = mount(
      `<aux-fader min="-60" max="12" value="-40" ${binding} />`,
      fields,
    );
    expect(errors).toEqual([expect.stringContaining(message)]);
    expect([widget().get('value'), marksOf(find('*'))]).toEqual([-40, ['invalid']]);
  });

  it('is told apart from a source with no key', () => {
    const { errors } = mount('<aux-fader [auxBind]="gain$" />', { gain$: new Subject() });
    expect(errors).toEqual([
      expect.stringContaining('not an observable. Name what to bind as its key.'),
    ]);
  });
});

describe('a value that fits', () => {
  it.each([
    [
      'aux-fader min="-60" max="12"',
      'value',
      [' -3.5 ', '1e1', '-inf', 'Infinity', Infinity, 5n],
      [-3.5, 10, -60, 12, 12, 5],
    ],
    ['aux-valuebutton min="-60" max="12"', 'value', [-Infinity, Infinity], [-60, 12]],
    ['aux-valueknob min="-60" max="12"', 'value', [-Infinity, '6'], [-60, 6]],
    ['aux-levelmeter min="-60" max="12"', 'value', [-Infinity, '6'], [-60, 6]],
    ['aux-levelmeter min="-60" max="12"', 'bottom', ['-6'], [-6]],
    ['aux-multimeter min="-60" count="2"', 'value', [['-6', -Infinity]], [[-6, -60]]],
    ['aux-toggle', 'state', [1, '0', 'true', 0, 127], [true, false, true, false, true]],
    ['aux-fader', 'label', ['Kick', 5, false, 'Snare', null], ['Kick', 5, false, 'Snare', '']],
    [`aux-buttons [buttons]="['a', 'b']"`, 'select', ['1', null], [1, -1]],
    ['aux-value', 'value', ['Kick', 3], ['Kick', 3]],
    [
      `aux-select [entries]="[{ value: 48000, label: 'a' }, { value: '1', label: 'b' }]"`,
      'value',
      ['48000', 1],
      [48000, '1'],
    ],
  ])('reaches <%s> as its %s', (tag, option, given, shown) => {
    const source = new Subject();
    const { widget, errors } = mount(`<${tag} [auxBind]="{ ${option}: source }" />`, { source });
    const seen = (given as unknown[]).map((value) => (source.next(value), widget().get(option)));
    expect([seen, errors]).toEqual([shown, []]);
  });

  it('is not other text for a switch, or a list with a hole', () => {
    const { widget, errors } = mount(
      `<aux-toggle [auxBind]="{ state: 'OFF' }" /><aux-multimeter [auxBind]="{ value: [1, null] }" />`,
    );
    expect([widget().get('state'), errors.length]).toEqual([false, 2]);
  });

  it('closes a write as text too', async () => {
    const [gain, mute] = [manualValue('-40'), manualValue(0)];
    const { control, widget } = desk(
      `<${KNOB} [auxConnect]="{ value: gain }" /><aux-toggle [auxConnect]="{ state: mute }" />`,
      { fields: { gain: gain.to, mute: mute.to } },
    );
    control().drag(-20);
    widget('aux-toggle').userset('state', true);
    gain.reports.next('-20.00');
    mute.reports.next('1');
    expect([control().marks(), control('aux-toggle').marks()]).toEqual([[], []]);
  });

  it('may be awaited: a first null is no error', async () => {
    const later = new BehaviorSubject<number | null>(null);
    const { fixture, find, errors } = mount(
      `<${KNOB} [value]="later | async" /><${KNOB} [auxBind]="{ value: later }" /><${KNOB} [auxConnect]="{ value: later }" />`,
      { later },
      { imports: [AuxDirectivesModule, AsyncPipe] },
    );
    const knobs: any[] = [...find('*').parentElement.children];
    expect(knobs.map(marksOf)).toEqual([[], [], ['waiting']]);
    later.next(-6);
    fixture.detectChanges();
    await microtasks();
    expect([knobs.map((it) => it.value), errors]).toEqual([[-6, -6, -6], []]);
  });
});

describe('a condition', () => {
  it.each([
    [`aux-toggle [state]="'OFF'"`, 'state'],
    [`aux-toggle [auxBind]="{ state: 'unavailable' }"`, 'state'],
    [`aux-levelmeter [auxBind]="{ clip: 'Off' }"`, 'clip'],
    [`aux-fader [disabled]="reason$"`, 'disabled'],
  ])('is not what <%s> is given', (tag, option) => {
    const { widget, errors } = mount(`<${tag} />`, { reason$: new Subject() });
    expect([widget().get(option), errors.length]).toEqual([false, 1]);
  });
});

it.each([{}, new Map(), [{}], Object.create(null)].map((it) => [it]))('%p is no text', (label) => {
  const { widget, errors } = mount('<aux-label [label]="label" />', { label });
  expect([widget().get('label'), errors]).toEqual(['', [expect.stringContaining('Expected text')]]);
});

it.each([
  ['aux-multimeter', 'count', 2, 1e9],
  ['aux-knob', 'angle', 200, -1e30],
  ['aux-dynamics', 'min', -60, -3.4028235e38],
  ['aux-equalizer', 'db_grid', 6, 0],
])(
  '<%s> refuses a %s that could not be drawn, also after one that could',
  (tag, option, sane, huge) => {
    const source = new BehaviorSubject(sane);
    const { widget, errors } = mount(`<${tag} [auxBind]="{ ${option}: source }" />`, { source });
    source.next(huge);
    expect(widget().get(option)).toBe(sane);
    expect(errors).toEqual([
      expect.stringMatching(`"${option}" on <${tag}>: Expected a number from`),
    ]);
  },
);
