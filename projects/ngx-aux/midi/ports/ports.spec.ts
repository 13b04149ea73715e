import { signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { AuxTestMidi } from 'ngx-aux/testing';
import * as foreign from 'web-midi-test';
import { testStore } from '../../backends/spec-support/test-store';
import { AuxMidi } from '../public-api';
import { RAW, pass, rig, run, useSimulatedTime } from '../spec-support/rig';

useSimulatedTime();

const fresh = () => ({ ...testStore(), midi: TestBed.inject(AuxMidi) });
const offer = (request: unknown) => Object.assign(navigator, { requestMIDIAccess: request });
const JUMP = { channel: 1, cc: 7, takeover: 'jump' } as const;

afterEach(() => {
  TestBed.resetTestingModule();
  Reflect.deleteProperty(navigator, 'requestMIDIAccess');
  Reflect.deleteProperty(globalThis, 'isSecureContext');
});

describe('enable', () => {
  it.each([
    ['unsupported', /Chrome/, () => undefined],
    ['insecure', /https/, () => Object.assign(globalThis, { isSecureContext: false })],
    [
      'refused',
      /settings/,
      () => offer(() => Promise.reject(new DOMException('', 'NotAllowedError'))),
    ],
    ['refused', /Plug/, () => offer(() => Promise.reject(new DOMException('', 'SecurityError')))],
    [
      'failed',
      /drivers.*No ALSA/,
      () => offer(() => Promise.reject(new DOMException('No ALSA', 'InvalidStateError'))),
    ],
    ['ready', /^$/, () => new AuxTestMidi().install()],
  ])('tells that it is %s, and what to do', async (status, advice, prepare) => {
    const { midi, errors } = fresh();
    prepare();
    expect(midi.status()).toBe('off');
    expect(await midi.enable()).toBe(status);
    expect([midi.status(), midi.advice(), errors]).toEqual([
      status,
      expect.stringMatching(advice),
      [],
    ]);
  });

  it('asks for SysEx only if wanted, once, and goes on without it if that is refused', async () => {
    const { midi } = fresh();
    const web = Object.assign(new AuxTestMidi(), { permission: 'no-sysex' });
    const request = jest.fn(web.request);
    const [unit, value] = [web.plug(), signal(0)];
    offer(request);
    midi.bind(JUMP, value, { description: RAW });
    await midi.enable();
    await midi.enable();
    expect(await midi.enable({ sysex: true })).toBe('refused');
    expect(request.mock.calls).toEqual([[{ sysex: false }], [{ sysex: true }]]);
    unit.send([0xb0, 7, 127]);
    expect([midi.status(), midi.advice(), value()]).toEqual([
      'ready',
      expect.stringContaining('SysEx'),
      127,
    ]);
    web.permission = 'all';
    await midi.enable({ sysex: true });
    unit.send([0xb0, 7, 0]);
    expect([midi.advice(), value(), midi.inputs().length]).toEqual(['', 0, 1]);
  });

  it('is asking while a question is open, and does not take a late answer after disable', async () => {
    const { midi } = fresh();
    let answer!: (access: unknown) => void;
    offer(() => new Promise((resolve) => (answer = resolve)));
    const enabling = midi.enable();
    expect(midi.status()).toBe('asking');
    midi.disable();
    answer(await new AuxTestMidi().request());
    expect([await enabling, midi.status()]).toEqual(['off', 'off']);
  });

  it.each([
    [true, false],
    [false, true],
  ])('gives SysEx to two callers at once, who ask with %s and %s', async (first, second) => {
    const { midi } = fresh();
    const web = new AuxTestMidi();
    const unit = web.plug();
    web.install();
    midi.mackie(() => [{ name: 'Kick' }]);
    expect(await Promise.all([first, second].map((sysex) => midi.enable({ sysex })))).toEqual([
      'ready',
      'ready',
    ]);
    await pass(500);
    expect(unit.received.some(([status]) => status === 0xf0)).toBe(true);
  });

  it("closes the ports that it opened, and leaves the application's open and listened to", async () => {
    const { midi } = fresh();
    const web = new AuxTestMidi();
    const [keys] = [web.plug('Keys'), web.plug('Faders')];
    const access = await web.request();
    const [own, other] = (access.inputs as any).values();
    own.onmidimessage = jest.fn();
    await own.open();
    await midi.enable({ access });
    midi.disable();
    keys.send([0x90, 1, 1]);
    expect([own.connection, other.connection, midi.inputs()]).toEqual(['open', 'closed', []]);
    expect(own.onmidimessage).toHaveBeenCalledTimes(1);
  });
});

describe('a port', () => {
  it('releases its hands and momentary buttons when it goes, and is shown all again on its return', async () => {
    const { midi, unit, at, values, arrive, errors } = await rig({
      share: 0.5,
      solo: false,
      mute: true,
    });
    const fader = midi.bind(
      { channel: 1, pitchBend: true, motor: true, touch: { note: 104 } },
      'desk:share',
    );
    midi.bind({ channel: 1, note: 1, button: 'momentary' }, 'desk:solo');
    midi.bind({ channel: 1, note: 2 }, 'desk:mute');
    await arrive();
    unit.send([0x90, 104, 127], [0x90, 1, 127]);
    await arrive();
    expect([at('share').held(), values['solo']]).toEqual([true, true]);
    unit.unplug();
    await arrive();
    expect([at('share').held(), values['solo'], fader.status(), midi.inputs()]).toEqual([
      false,
      false,
      'no-port',
      [],
    ]);
    unit.received.length = 0;
    unit.plug();
    await arrive();
    expect(unit.received).toEqual(
      expect.arrayContaining([
        [0xe0, 0, 64],
        [0x90, 2, 127],
      ]),
    );
    expect([fader.status(), errors]).toEqual(['ready', []]);
  });

  it('releases a momentary button when the page is left, and works again when that comes back', async () => {
    const { midi, unit, values, arrive } = await rig({ solo: false });
    midi.bind({ channel: 1, note: 1, button: 'momentary' }, 'desk:solo');
    const seen = [];
    for (const step of [
      () => unit.send([0x90, 1, 127]),
      () => dispatchEvent(new Event('pagehide')),
      () => dispatchEvent(Object.assign(new Event('pageshow'), { persisted: true })),
      () => unit.send([0x90, 1, 127]),
    ]) {
      step();
      await arrive();
      seen.push(values['solo']);
    }
    expect(seen).toEqual([true, false, false, true]);
  });

  it('that is busy is named once, and taken when it is free', async () => {
    const { midi, web, values, arrive, errors } = await rig({ raw: 0 });
    const bindings = [7, 8].map((cc) => midi.bind({ ...JUMP, cc, port: 'Held' }, 'desk:raw'));
    const held = Object.assign(web.plug('Held'), { isBusy: true });
    await pass(5000);
    expect([bindings[0].status(), midi.inputs()[1].isBusy]).toEqual(['busy', true]);
    expect(errors).toEqual([expect.stringMatching(/"Held".*Close the program/)]);
    held.isBusy = false;
    await pass(2100);
    held.send([0xb0, 7, 127]);
    await arrive();
    expect([bindings[0].status(), values['raw']]).toEqual(['ready', 127]);
  });

  it('keeps its rank while its twin is away', async () => {
    const { midi, web, unit, values, arrive } = await rig({ 'a/raw': 0, 'b/raw': 0 });
    const twin = web.plug('Faders');
    const first = midi.bind({ ...JUMP, port: 'Faders' }, 'desk:a/raw');
    midi.bind({ ...JUMP, port: { name: 'Faders', rank: 1 } }, 'desk:b/raw');
    await arrive();
    unit.unplug();
    await arrive();
    twin.send([0xb0, 7, 127]);
    await arrive();
    expect([values, first.status()]).toEqual([{ 'a/raw': 0, 'b/raw': 127 }, 'no-port']);
    const returned = web.plug('Faders', 'another id');
    await arrive();
    returned.send([0xb0, 7, 127]);
    await arrive();
    expect(values['a/raw']).toBe(127);
  });

  it.each([
    ['the same ids in another order', ['b', 'a'], [1, 0]],
    ['new ids', ['x', 'y'], [0, 1]],
    ['only the second twin', ['b'], [1]],
  ])('is found after a reload with %s', async (_, ids, moved) => {
    const { midi } = fresh();
    const web = new AuxTestMidi();
    const units = ids.map((id) => web.plug('Twin', id));
    const targets = ['a', 'b'].map((id, rank) => {
      const value = signal(0);
      midi.bind({ ...JUMP, port: { name: 'Twin', rank, id: `input-${id}` } }, value, {
        description: RAW,
      });
      return value;
    });
    await midi.enable({ access: web.request() });
    const hits = units.map((unit) => {
      targets.forEach((it) => it.set(0));
      unit.send([0xb0, 7, 127]);
      return run(0, 1).filter((index) => targets[index]() > 0);
    });
    expect(hits).toEqual(moved.map((it) => [it]));
  });

  it('that is not named gets lamps only when it has spoken, unless it is alone', async () => {
    const { midi, web, unit, arrive } = await rig({ mute: true });
    const synth = web.plug('Synth');
    await arrive();
    midi.bind({ channel: 1, note: 2 }, 'desk:mute');
    await arrive();
    expect([unit.received, synth.received]).toEqual([[], []]);
    unit.send([0x90, 2, 0]);
    await arrive();
    expect([unit.received, synth.received]).toEqual([[[0x90, 2, 127]], []]);
  });

  it("that is Linux's loop is heard, and gets no lamps", async () => {
    const { midi, web, device, arrive } = await rig({ mute: false });
    const loop = web.plug('Midi Through Port-0');
    loop.onReceive = (bytes) => void setTimeout(() => loop.send(bytes));
    midi.bind({ channel: 1, note: 2 }, 'desk:mute');
    await arrive();
    loop.send([0x90, 2, 127]);
    await arrive();
    expect(device.sentTo('mute')).toEqual([true]);
  });

  it('survives malformed messages, and says so once', async () => {
    const { midi, unit, device, arrive, errors } = await rig({ raw: 0 });
    midi.bind(JUMP, 'desk:raw');
    await arrive();
    unit.send([0xf8], [0xfe], [0xc0, 1], [0xd0, 1], [0xa0, 7, 1], [0xf0, 1]);
    expect(errors).toEqual([]);
    unit.send(
      [0xb0, 7],
      [],
      [7, 7, 7],
      [0xb0, 7, 200],
      [0xb0, 135, 5],
      [0xb0, 7, 5, 5],
      [0xb0, 7, 127],
    );
    expect(device.sentTo('raw')).toEqual([127]);
    expect(errors).toEqual([expect.stringMatching(/"Faders".*\[b0 7\]/)]);
  });

  it('gets no more than a cable carries, and the latest of everything', async () => {
    const { midi, unit, arrive } = await rig({});
    const values = run(0, 99).map(() => signal(0));
    values.forEach((value, cc) =>
      midi.bind({ channel: 1, cc, motor: true }, value, { description: RAW }),
    );
    await arrive();
    await pass(500);
    unit.received.length = 0;
    let step = 0;
    const parameters = midi.bindings().map((it) => it.parameter()!);
    await pass(1000, () => (step++, parameters.forEach((it) => void it.set(step))));
    expect(unit.received.flat().length).toBeLessThanOrEqual(3125 + 240);
    await pass(150);
    const last = new Map(unit.received.map(([, cc, value]) => [cc, value]));
    expect([...last.values()]).toEqual(values.map(() => 100));
  });
});

it('works on web-midi-test, a substitute of other authors that has no addEventListener', async () => {
  const { midi, errors } = fresh();
  const [source, sink] = [
    new foreign.MidiSrc('MIDIIN2 (Pad)'),
    new foreign.MidiDst('MIDIOUT2 (Pad)'),
  ];
  const heard: number[][] = [];
  const talk = signal(false);
  sink.receive = (bytes: Iterable<number>) => void heard.push([...bytes]);
  offer(foreign.requestMIDIAccess);
  const binding = midi.bind({ channel: 2, note: 5, button: 'momentary' }, talk);
  void midi.enable();
  await pass(50);
  source.connect();
  sink.connect();
  await pass(50);
  source.emit([0x91, 5, 100]);
  await pass(50);
  expect([talk(), heard.at(-1)]).toEqual([true, [0x91, 5, 127]]);
  source.disconnect();
  await pass(50);
  expect([talk(), binding.status(), errors]).toEqual([false, 'no-port', []]);
});
