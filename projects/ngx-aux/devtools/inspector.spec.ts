import { signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import { AuxDirectivesModule, AuxParameters, ɵJOURNAL, ɵLedger } from 'ngx-aux';
import { AuxStore, provideAuxBackends, remoteBackend } from 'ngx-aux/backends';
import { AuxInspector } from 'ngx-aux/devtools';
import { AuxFormsModule } from 'ngx-aux/forms';
import { AuxMidi } from 'ngx-aux/midi';
import { AuxTestMidi } from 'ngx-aux/testing';
import { BehaviorSubject, Subject } from 'rxjs';
import '../spec-support/aux';
import { mount, useClock, wait } from '../spec-support/mount';
import { valueText } from './view/value-text';

useClock();
beforeEach(() => jest.spyOn(console, 'warn').mockImplementation());
afterEach(() => jest.restoreAllMocks());

/** A backend whose every move the test makes. */
function device(more: object = {}) {
  const observers = new Map<string, any>();
  const desk: any = {
    report: (path: string, value: unknown) => observers.get(path).next(value),
    observers,
    open: (host: unknown) => void (desk.host = host),
    observe(path: string, observer: any) {
      observers.set(path, observer);
      return () => observers.delete(path);
    },
    set: () => undefined,
    ...more,
  };
  return desk;
}

function inspect(template: string, fields: object = {}, desk = device()) {
  const mounted = mount(
    `${template} @if (isShown()) { <aux-inspector open /> }`,
    { isShown: signal(true), ...fields },
    {
      imports: [AuxDirectivesModule, AuxFormsModule, AuxInspector, ReactiveFormsModule],
      providers: [provideAuxBackends({ desk })],
    },
  );
  const all = (selector: string) => [...mounted.fixture.nativeElement.querySelectorAll(selector)];
  const cells = (row: Element) => [...row.children].map((cell) => cell.textContent!.trim());
  const table = async () => (await wait(500), all('aux-inspector tbody tr:not(.gap)').map(cells));
  const COLUMNS = 'element status binding target reported expected shown roundTrip error';
  return {
    ...mounted,
    desk,
    table,
    rows: async (): Promise<any[]> =>
      (await table()).map((row) =>
        Object.fromEntries(COLUMNS.split(' ').map((name, index) => [name, row[index]])),
      ),
    press: (text: string) =>
      all('button')
        .find((it) => it.textContent.trim() === text)
        .click(),
    type(text: string) {
      mounted.find('aux-inspector input').value = text;
      mounted.find('aux-inspector input').dispatchEvent(new Event('input'));
    },
  };
}

const GAIN = `<div auxPrefix="desk:ch/1/"><aux-fader id="gain" max="10" [auxConnect]="{ value: 'gain' }" /></div>`;

test('it follows an address through each status', async () => {
  const { rows, desk, widget, errors } = inspect(GAIN, {}, device({ confirm: 'report' }));
  const row = async () => (await rows())[0];
  expect(await row()).toMatchObject({
    element: 'aux-fader#gain',
    binding: 'auxConnect value',
    target: 'desk:ch/1/gain',
    status: 'waiting',
  });
  desk.report('ch/1/gain', undefined);
  expect(await row()).toMatchObject({ status: 'empty' });
  desk.report('ch/1/gain', 20);
  expect(await row()).toMatchObject({ status: 'live', reported: '20', shown: '10' });
  widget('#gain').userset('value', 4);
  expect(await row()).toMatchObject({ status: 'pending', reported: '20', expected: '4' });
  await wait(3000);
  expect(await row()).toMatchObject({ status: 'failed', expected: '20', roundTrip: '' });
  widget('#gain').userset('value', 5);
  desk.report('ch/1/gain', 5);
  desk.host.setStatus('offline');
  expect(await row()).toMatchObject({ status: 'stale' });
  desk.host.setStatus('online');
  desk.report('ch/1/gain', 'loud');
  expect(await row()).toMatchObject({
    status: 'invalid',
    reported: '"loud"',
    error: expect.stringContaining('Expected a number'),
  });
  desk.report('ch/1/gain', 1);
  desk.observers.get('ch/1/gain').error(new Error('No such channel'));
  expect(await row()).toMatchObject({ status: 'error', error: 'No such channel' });
  expect(errors).toHaveLength(2);
});

test('it lists every kind of binding, and says why one shows nothing', async () => {
  const [failing, broken] = [new BehaviorSubject(1), new BehaviorSubject(1)];
  const { rows } = inspect(
    `<aux-knob [auxBind]="{ value: silent, max: 5, valeu: level }" [auxAssign]="{ min: failing }" />
     <aux-knob [auxObserve]="{ value: level }" [auxSubscribe]="{ doubleclick: note }" [auxIntercept]="{ min: 3 }" />
     <aux-knob [auxConnect]="{ value: 'gain', min: 'dsek:gain', max: { to: null }, base: broken, reset: 'desk:' }" />
     <aux-knbo [auxConnect]="{ value: level }" />
     <aux-knob [auxBind]="silent" />
     <aux-knob [formControl]="control" />
     <input [auxConnect]="{ value: level }" />`,
    {
      ...{ failing, broken, silent: new Subject(), level: signal(0.5) },
      ...{ note: jest.fn(), control: new FormControl(1) },
    },
  );
  for (const source of [failing, broken]) source.error(new Error('Gone'));
  await wait(1000);
  const listed = (await rows()).map((it) => `${it.binding}|${it.target}|${it.status}|${it.error}`);
  expect(listed.sort()).toEqual(
    [
      'auxAssign min|a subject|error|Gone',
      'auxBind max|a value|live|',
      /^auxBind valeu\|a signal\|no option\|.*Did you mean "value"/,
      'auxBind value|a subject|waiting|',
      /^auxBind\|\|error\|Expected an object/,
      'auxConnect base|a subject|error|Gone',
      'auxConnect max||unbound|',
      /^auxConnect min\|dsek:gain\|no backend\|.*Did you mean "desk"/,
      /^auxConnect reset\|desk:\|error\|.*malformed/,
      'auxConnect value|a signal|live|',
      'auxConnect value|a signal|no element|',
      /^auxConnect value\|gain\|no prefix\|.*names no backend/,
      /^auxIntercept min\|.*\|error\|Expected a function/,
      'auxObserve value|a signal|listening|',
      'auxSubscribe doubleclick|a function|listening|',
      'form control value|a form|live|',
    ].map((it) => (typeof it === 'string' ? it : expect.stringMatching(it))),
  );
});

describe('the round trip', () => {
  const later = (ms: number, work: () => unknown) => void setTimeout(work, ms);
  const reply = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms));
  const DEVICES: [string, (report: any, value: number) => unknown, string, object?][] = [
    ['an echo', (report, value) => later(320, () => report(value)), '320 ms'],
    ['a rounded echo', (report, value) => later(320, () => report(Math.round(value))), '320 ms'],
    ['a reply', () => reply(120), '120 ms'],
    [
      'the report, not the acknowledgement',
      (report, value) => (later(700, () => report(value)), reply(5)),
      '700 ms',
      { confirm: 'report' },
    ],
    ['nothing, if the device says nothing', () => reply(0), '', { confirm: 'none' }],
  ];
  test.each(DEVICES)('is the time until %s', async (_, set, expected, more = {}) => {
    const report = (value: number) => desk.report('ch/1/gain', value);
    const desk = device({ set: (_: string, value: number) => set(report, value), ...more });
    const { rows, widget } = inspect(GAIN, {}, desk);
    report(0);
    for (const value of [1.2, 2.4, 3.6]) {
      widget('#gain').userset('value', value);
      await wait(20);
    }
    await wait(1000);
    expect((await rows())[0].roundTrip).toBe(expected);
  });
});

test('a refusal is the last error, and an inspector that comes later knows it', async () => {
  const desk = device({ set: () => Promise.reject(new Error('Locked')) });
  const isShown = signal(false);
  const { rows, widget, fixture } = inspect(GAIN, { isShown }, desk);
  desk.report('ch/1/gain', 0);
  widget('#gain').userset('value', 4);
  await wait(500);
  isShown.set(true);
  fixture.detectChanges();
  expect(await rows()).toMatchObject([
    { status: 'failed', error: expect.stringContaining('Locked') },
  ]);
});

test('an inspector that comes later knows why a link is down', async () => {
  const isShown = signal(false);
  const { rows, desk, fixture } = inspect(GAIN, { isShown });
  desk.host.setStatus('offline');
  desk.host.report(new Error('The link is down.'));
  isShown.set(true);
  fixture.detectChanges();
  expect(await rows()).toMatchObject([{ status: 'stale', error: 'The link is down.' }]);
});

test('it gives the latest reason of an outage, which is reported only once', async () => {
  let reason = 'No bridge.';
  const desk = remoteBackend({ reconnect: { delay: 50 } }, { open: (host) => host.lost(reason) });
  const { rows, errors } = inspect(GAIN, {}, desk);
  reason = 'No device.';
  expect(await rows()).toMatchObject([{ error: 'The link is down. No device.' }]);
  expect(errors).toHaveLength(1);
});

test('it filters by words and by problems, and can be frozen', async () => {
  const { rows, desk, type, press } = inspect(
    `<aux-fader [auxConnect]="{ value: 'desk:a/gain' }" /><aux-knob [auxConnect]="{ value: 'desk:b/gain' }" />
     <aux-knob [auxConnect]="{ value: 'desk:b/pan' }" />`,
  );
  const targets = async () => (await rows()).map((it) => it.target);
  desk.report('a/gain', 0);
  type('GAIN knob');
  expect(await targets()).toEqual(['desk:b/gain']);
  type('');
  press('Problems');
  expect(await targets()).toEqual(['desk:b/gain', 'desk:b/pan']);
  press('Freeze');
  desk.report('b/pan', 0);
  expect(await targets()).toEqual(['desk:b/gain', 'desk:b/pan']);
  press('Freeze');
  expect(await targets()).toEqual(['desk:b/gain']);
});

test("it lists each backend's status and traffic, where no meter pushes out a write", async () => {
  const desk = device({ set: () => Promise.reject(new Error('Locked')) });
  const { table, press, type, find } = inspect(
    `${GAIN}<aux-meter [auxConnect]="{ value: 'desk:level', max: 'lost:max' }" />`,
    {},
    desk,
  );
  await wait(1);
  press('Backends');
  desk.report('ch/1/gain', 1);
  await TestBed.inject(AuxStore).set('desk:ch/1/gain', 2).catch(String);
  for (let step = 0; step < 999; step++) desk.report('level', step);
  desk.host.report(new Error('The link is noisy'));
  desk.host.setStatus('offline');
  expect((await table())[0].slice(1)).toEqual(['report', 'desk:level', '998']);
  const text = (name: string) => find(`[aria-label="Backend ${name}"]`).textContent;
  expect(text('desk')).toMatch(/offline.*2 subscribed.*200\d reports and 2 writes.*is noisy/s);
  expect(text('lost')).toContain('missing');
  type('gain');
  expect((await table()).map((row) => `${row[1]} ${row[3]}`)).toEqual([
    'refusal Error: Locked',
    'write 2',
    'report 1',
  ]);
});

test("it shows a binding's description, hands and guards", async () => {
  const describe = () => ({ min: -60, max: 12, unit: 'dB' });
  const { table, desk, widget, find } = inspect(
    `<aux-fader id="gain" auxParameter="desk:gain" [auxConnect]="{ label: 'desk:name' }" />
    <aux-knob [auxParameter]="{ to: 'desk:f', description: { min: 20, max: 200, unit: 'Hz', law: 'log' } }" />`,
    {},
    device({ describe: (path: string) => (path === 'gain' ? describe() : undefined) }),
  );
  const parameters = TestBed.inject(AuxParameters);
  desk.report('gain', -20);
  parameters.get('desk:gain').limit({ max: 0 });
  parameters.get('desk:gain').grab({ name: 'midi' });
  parameters.lock('desk:name');
  widget('#gain').set('interacting', true);
  expect((await table()).map((row) => [row[2], row[9]]).sort()).toEqual([
    ['auxConnect label', 'locked'],
    ['auxParameter value', '20 to 200 Hz, log'],
    [
      'auxParameter value',
      expect.stringMatching(
        /^held by midi and aux-fader#gain; limit: at most 0.* dB; -60 to 12 dB$/,
      ),
    ],
  ]);
  find('#gain').scrollIntoView = jest.fn();
  find('td[title="desk:gain"]').click();
  await table();
  expect(find('.details').textContent).toMatch(/Description.*unit.*Hand.*midi.*Guards.*limit/s);
});

test('it subscribes to no address, patches nothing, and leaves nothing behind', async () => {
  const methods = () => [ɵLedger.prototype.report, ɵLedger.prototype.write];
  const before = methods();
  const { rows, desk, host, fixture } = inspect(
    `<aux-fader [auxConnect]="{ value: { to: 'desk:gain', writeonly: true } }" /><aux-inspector />`,
  );
  const journal = TestBed.inject(ɵJOURNAL);
  expect(await rows()).toHaveLength(1);
  expect(desk.observers.size).toBe(0);
  expect([methods(), journal.size, journal.reportListeners]).toEqual([before, 2, 2]);
  host.isShown.set(false);
  fixture.detectChanges();
  fixture.destroy();
  expect([methods(), journal.size, journal.reportListeners]).toEqual([before, 0, 0]);
});

test('any value becomes short text', () => {
  const circle: any = { name: 'a' };
  circle.self = circle;
  const iterator = [1, 2].values();
  const throwing = Object.defineProperty({}, 'x', { enumerable: true, get: () => JSON.parse('') });
  expect(
    [-Infinity, NaN, 1n, null, '', new Map([['a', [1]]]), throwing].map((it) => valueText(it, 60)),
  ).toEqual([...['-Infinity', 'NaN', '1', 'null', '""', '[["a", [1]]]', '(cannot be read)']]);
  expect(valueText(circle, 20)).toBe('{name: "a", self: {n…');
  expect(valueText(new Float32Array(1e6), 10)).toBe('[0, 0, 0, …');
  expect(valueText(new Float32Array(1e6), 12)).toMatch(/…$/);
  valueText(iterator, 60);
  expect([...iterator]).toEqual([1, 2]);
});

test('it lists MIDI bindings, once there are any', async () => {
  const { desk, press, table, type } = inspect('');
  const [midi, web] = [TestBed.inject(AuxMidi), new AuxTestMidi()];
  const unit = web.plug('Faders');
  await table();
  expect(() => press('MIDI')).toThrow();
  midi.bind({ channel: 1, cc: 7 }, 'desk:gain', { description: { min: -60, max: 0, unit: 'dB' } });
  midi.bind({ port: 'Pads', channel: 2, note: 5 }, signal(true));
  await midi.enable({ access: web.request() });
  desk.report('gain', -6);
  unit.send([0xb0, 7, 64]);
  await table();
  press('MIDI');
  expect(await table()).toEqual([
    ['CC 7, channel 1', 'Faders', 'catching, move up', 'desk:gain', '-6.0 dB', '50 %'],
    ['Note 5, channel 2', 'Pads', 'no-port', 'a parameter', 'true', ''],
  ]);
  type('pads');
  expect(await table()).toHaveLength(1);
});
