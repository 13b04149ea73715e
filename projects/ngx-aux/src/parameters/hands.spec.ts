import { signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { AuxParameters } from 'ngx-aux';
import { BehaviorSubject } from 'rxjs';
import { KNOB, desk } from '../../spec-support/desk';
import { useClock, wait } from '../../spec-support/mount';
import { GAIN, surface } from '../../spec-support/parameters';

useClock();
beforeEach(() => jest.spyOn(console, 'warn').mockImplementation());
afterEach(() => jest.restoreAllMocks());

describe('held', () => {
  it('is true while any hand is on, also a resting one', () => {
    const { gain, control } = surface(GAIN);
    control().grab();
    const hand = gain.grab();
    control().release();
    expect(gain.held()).toBe(true);
    hand.release();
    expect(gain.held()).toBe(false);
    control().grab();
    expect(gain.held()).toBe(true);
  });

  it('lasts while the keys linger', async () => {
    const { gain, control, told } = surface(GAIN);
    control().move(-39);
    await wait(200);
    control().move(-38);
    await wait(249);
    expect(gain.held()).toBe(true);
    await wait(1);
    expect([gain.held(), told().at(-1)]).toEqual([false, ['end', 'desk:gain', -40, -38]]);
  });

  it.each([
    ['its label', `<aux-fader [auxConnect]="{ label: 'desk:gain' }" />`],
    ['its range', `<aux-knob [auxConnect]="{ min: 'desk:gain' }" />`],
    [
      'a read-only value',
      `<aux-knob [auxConnect]="{ value: { to: 'desk:gain', readonly: true } }" />`,
    ],
    ["a meter's level", `<aux-levelmeter [auxConnect]="{ value: 'desk:gain' }" />`],
    ['a disabled value', `<aux-knob disabled="true" [auxConnect]="{ value: 'desk:gain' }" />`],
  ])('is false for %s, which the hand cannot move', (_, template) => {
    const { gain, widget, gestures } = surface(template);
    widget().set('interacting', true);
    expect([gain.held(), gestures]).toEqual([false, []]);
  });

  it('ends when the control is removed under the hand', () => {
    const { gain, control, fixture, told } = surface(GAIN);
    control().grab();
    control().move(-20);
    fixture.destroy();
    expect([gain.held(), told().at(-1)]).toEqual([false, ['end', 'desk:gain', -40, -20]]);
  });
});

it.each([
  ['a control', ({ control }: any) => control().drag(-20)],
  ['code', ({ parameters, host }: any) => parameters.get(host.target).grab().move(-20)],
])('a move of %s that is refused after the application has gone is logged', async (_, move) => {
  const log = jest.spyOn(console, 'error').mockImplementation();
  const refuse = () => new Promise((_, reject) => setTimeout(reject, 500, new Error('Refused.')));
  const target = Object.assign(new BehaviorSubject(-40), { set: refuse });
  move(surface(`<aux-knob min="-60" [auxConnect]="{ value: target }" />`, { fields: { target } }));
  TestBed.resetTestingModule();
  await wait(500);
  expect(log.mock.calls.map(([error]) => error.message)).toEqual([
    expect.stringContaining('Refused.'),
  ]);
});

describe('a held control', () => {
  it.each([
    ['code', ({ store }: any) => store.set('desk:gain', 0)],
    ['another client', ({ device }: any) => device.emit('gain', 0)],
    ['another hand', ({ gain }: any) => gain.grab().move(0)],
  ])('stays, and is marked stale, when %s changes the value', async (_, change) => {
    const made = surface(GAIN, { delay: 300 });
    const { control, marks, gain, device } = made;
    control().grab();
    control().move(-46);
    await wait(600);
    expect(marks()).toEqual([]);
    change(made);
    await wait(600);
    expect([control().get(), marks(), gain.held(), device.valueAt('gain')]).toEqual([
      -46,
      ['stale'],
      true,
      0,
    ]);
    control().release();
    expect([control().get(), marks()]).toEqual([0, []]);
  });

  it('is marked when it only rests, until it moves or the value comes back', () => {
    const { control, marks, device } = surface(GAIN);
    control().grab();
    const after = (work: () => unknown) => (work(), marks().join());
    expect([
      after(() => device.emit('gain', 0)),
      after(() => device.emit('gain', -40)),
      after(() => device.emit('gain', 0)),
      after(() => control().move(-39)),
    ]).toEqual(['stale', '', 'stale', '']);
  });

  it("is not marked for the device's rounding, of this gesture or the last", async () => {
    const { control, marks, device } = surface(GAIN, { delay: 300 });
    device.adjust = (value) => Math.round(value as number);
    control().drag(-30.3);
    control().grab();
    await wait(1000);
    expect(marks()).toEqual([]);
    control().move(-20.3);
    await wait(1000);
    expect(marks()).toEqual([]);
  });
});

describe('gestures', () => {
  it('have one author, which hooks see beside the expected value', () => {
    const { control, store, gestures, find, gain } = surface(GAIN, { delay: 500 });
    const seen: any[] = [];
    store.beforeSet('desk:gain', ({ author, expected, oldValue }) =>
      seen.push({ author, expected, oldValue }),
    );
    control().drag(-30, -20);
    void store.set('desk:gain', -10);
    const caused = { kind: 'code', name: 'group', cause: gestures[0].author } as const;
    void gain.set(-5, { author: caused });
    expect(seen.map((it) => [it.expected, it.oldValue])).toEqual([
      [-40, -40],
      [-30, -40],
      [-20, -40],
      [-10, -40],
    ]);
    expect(seen.map((it) => it.author)).toEqual([
      ...Array(2).fill({ kind: 'hand', element: find('*') }),
      { kind: 'code' },
      caused,
    ]);
    expect(new Set([seen[0], seen[1], ...gestures].map((it) => it.author)).size).toBe(1);
    control().drag(-1);
    expect(gestures[2].author).not.toBe(gestures[0].author);
  });

  it('begin at the expected value on a slow link, and change nothing if refused', async () => {
    const { control, told, device } = surface(GAIN, { delay: 1500 });
    control().drag(-30);
    control().drag(-20);
    await wait(2000);
    device.refuse();
    control().grab();
    control().move(0);
    await wait(2000);
    control().release();
    expect(
      told()
        .filter(([phase]) => phase === 'end')
        .map((it) => it.slice(2)),
    ).toEqual([
      [-40, -30],
      [-30, -20],
      [-20, -20],
    ]);
  });

  it("do not count another client's change as their own", () => {
    const { control, told, device } = surface(GAIN);
    control().grab();
    device.emit('gain', 0);
    control().release();
    expect(told().at(-1)).toEqual(['end', 'desk:gain', -40, -40]);
  });

  it('are told by the outputs, with the address that they began on', () => {
    const fields = { bank: signal('it:1/'), log: [] as any[] };
    const { control, device, fixture, host } = desk(
      `<${KNOB} [auxPrefix]="bank()" [auxConnect]="{ value: 'gain' }"
        (auxGestureStart)="log.push($event)" (auxGestureEnd)="log.push($event)" />`,
      { fields },
    );
    device.report('1/gain', -40);
    const knob = control();
    knob.move(-30);
    host.bank.set('it:2/');
    fixture.detectChanges();
    knob.move(-20);
    knob.release();
    expect(
      host.log.map((it) => [
        it.phase,
        it.option,
        it.parameter.address,
        it.before,
        it.after,
        it.options.length,
      ]),
    ).toEqual([
      ['start', 'value', 'it:1/gain', -40, -40, 1],
      ['end', 'value', 'it:1/gain', -40, -20, 1],
    ]);
    const parameters = TestBed.inject(AuxParameters);
    expect(parameters.get(host.log[1].parameter)).toBe(parameters.get('it:1/gain'));
    device.report('2/gain', -10);
    knob.drag(-5);
    expect(host.log[3].parameter).toBe(parameters.get('it:2/gain'));
  });
});

describe('grab', () => {
  it("shows on the target's controls at once, and sends as a finger does", async () => {
    const { gain, control, written, gestures } = surface(GAIN, { delay: 500 });
    const hand = gain.grab({ name: 'midi', throttle: 100 });
    [-30, -29, -28].forEach((value) => hand.move(value));
    expect([control().get(), written()]).toEqual([-28, [-30]]);
    hand.release();
    hand.release();
    expect([written(), gestures.map((it) => it.author)]).toEqual([
      [-30, -28],
      Array(2).fill({ kind: 'hand', name: 'midi' }),
    ]);
  });

  it('with releaseTo writes that after its press, at once, and before a lock holds', () => {
    const { gain, written, errors } = surface(GAIN, { delay: 500 });
    const grab = () => gain.grab({ releaseTo: -40, send: 'release' });
    const [idle, pressed, caught] = [grab(), grab(), grab()];
    idle.release();
    pressed.move(-5);
    pressed.release();
    caught.move(-6);
    gain.lock();
    expect(written()).toEqual([-5, -40, -6, -40]);
    caught.release();
    expect([written().length, errors]).toEqual([4, []]);
  });

  it('reports a refusal once', async () => {
    const { gain, device, errors } = surface('', { delay: 10 });
    device.refuse('No');
    const hand = gain.grab();
    [-30, -29].forEach((value) => hand.move(value));
    await wait(20);
    expect([errors, gain.value()]).toEqual([[expect.stringMatching(/desk:gain.*No/)], -40]);
  });

  it('can move once read() has resolved, under an open write from code too', async () => {
    const { device, written } = desk('');
    const parameter = TestBed.inject(AuxParameters).get<number>('it:x');
    void parameter.set(1);
    const moved = parameter.read().then(() => parameter.grab().move(2));
    await wait(100);
    device.report('x', 5);
    expect([await moved, written()]).toEqual([true, ['x 1', 'x 2']]);
  });

  it('moves nothing before the first value, and says so', () => {
    const { device, written, errors } = desk('');
    const parameter = TestBed.inject(AuxParameters).get<number>('it:x');
    const [early, patient] = [parameter.grab(), parameter.grab()];
    expect([early.move(1), patient.move(1)]).toEqual([false, false]);
    early.release();
    device.report('x', 5);
    expect(patient.move(6)).toBe(true);
    patient.release();
    expect([written(), errors]).toEqual([['x 6'], [expect.stringMatching(/"it:x".*Await read/)]]);
  });
});
