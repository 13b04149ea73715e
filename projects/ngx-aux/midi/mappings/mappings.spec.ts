import { File } from 'node:buffer';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { TextDecoder } from 'node:util';
import { pass, rig, useSimulatedTime } from '../spec-support/rig';

useSimulatedTime();
Object.assign(globalThis, { TextDecoder });

const TEXT = readFileSync(join(__dirname, '../spec-support/mapping-version-1.json'), 'utf8');
const SAMPLE = JSON.parse(TEXT);
const VALUES = { raw: 0, share: 0, gain: 0, pan: 0, 'Bühne/mute': false };

const fileOf = (bytes: Buffer) => new File([bytes], 'stage.json') as unknown as Blob;
const withBinding = (binding: unknown) => ({ ...SAMPLE, bindings: [SAMPLE.bindings[0], binding] });

it('opens version 1 whole, and saves it as it was', async () => {
  const { midi, cc, press, unit, device, arrive } = await rig({ ...VALUES });
  const map = midi.map();
  map.set(SAMPLE);
  await arrive();
  cc(7, 0, 127);
  unit.send([0x90, 105, 127], [0xe1, 0x7c, 0x7f]);
  cc(16, 50);
  press(16);
  cc(64, 127, 0);
  expect(device.order()).toEqual([
    'raw 127',
    'share 1',
    'pan 100',
    'Bühne/mute true',
    'gain -20',
    'gain 0',
  ]);
  expect(JSON.parse(JSON.stringify(map.mapping()))).toEqual(SAMPLE);
});

it.each([
  ['text', TEXT],
  ['text with a mark', `\uFEFF${TEXT}`],
  ['UTF-8', fileOf(Buffer.from(TEXT))],
  ["Notepad's UTF-8", fileOf(Buffer.from(`\uFEFF${TEXT.replaceAll('\n', '\r\n')}`))],
  ["PowerShell's UTF-16", fileOf(Buffer.from(`\uFEFF${TEXT}`, 'utf16le'))],
])('loads %s', async (_, file) => {
  const map = (await rig({ ...VALUES })).midi.map();
  await map.load(file);
  expect(map.mapping()).toEqual(SAMPLE);
});

it.each([
  [null, 'The MIDI mapping must be an object'],
  [{ format: 'ngx-aux-scene', version: 1, values: {} }, '"format" must be "ngx-aux-midi"'],
  [{ ...SAMPLE, version: 2, more: 1 }, '"version" is 2, and this ngx-aux reads only 1'],
  [{ ...SAMPLE, version: '1' }, '"version" must be 1'],
  [{ ...SAMPLE, bindings: {} }, '"bindings" must be a list'],
  [{ ...SAMPLE, bindings: Array(2001).fill(0) }, '2000 bindings at most'],
  [withBinding(7), 'bindings[1] must be an object'],
  [
    withBinding({ control: { channel: 1, cc: 1 }, to: 'gain' }),
    'bindings[1]: "to" must be a whole address',
  ],
  [withBinding({ to: 'desk:gain' }), 'bindings[1].control, for "desk:gain" must be an object'],
  [
    withBinding({ control: { channel: 17, cc: 1 }, to: 'desk:gain' }),
    'bindings[1].control, for "desk:gain": "channel"',
  ],
])('refuses a bad one by name, and keeps what it had (%#)', async (mapping, reason) => {
  const map = (await rig({ ...VALUES })).midi.map();
  map.set(SAMPLE);
  expect(() => map.set(mapping as any)).toThrow(reason);
  await expect(map.load(JSON.stringify(mapping))).rejects.toThrow(reason);
  expect(map.mapping()).toEqual(SAMPLE);
});

it.each([
  [fileOf(Buffer.from(TEXT.slice(0, 99))), /"stage.json".*not JSON/],
  [fileOf(Buffer.from(TEXT, 'latin1')), /"stage.json".*UTF-8/],
  [fileOf(Buffer.alloc(3 * 2 ** 20)), /larger than 2 MiB/],
  [undefined, /Give a file/],
])('refuses a file that it cannot read (%#)', async (file, reason) => {
  await expect((await rig({})).midi.map().load(file as any)).rejects.toThrow(reason);
});

it('gives a control one address, and holds only its own bindings', async () => {
  const { midi, device } = await rig({ ...VALUES });
  const map = midi.map();
  const control = { channel: 1, cc: 7 };
  const own = midi.bind(control, 'desk:raw');
  const addresses = () => map.mapping().bindings.map(({ to }) => to);
  map.add({ ...control, port: 'Faders' }, 'desk:raw');
  const twins = map.add({ ...control, port: { name: 'Faders', rank: 1 } }, 'desk:pan');
  map.add({ ...control, port: midi.inputs()[0] }, 'desk:gain');
  expect(addresses()).toEqual(['desk:pan', 'desk:gain']);
  expect(() => map.add(control, 'gain')).toThrow('whole address');
  twins();
  expect(addresses()).toEqual(['desk:gain']);
  map();
  expect([addresses(), midi.bindings()]).toEqual([[], [own]]);
  own();
  await pass(10_000);
  expect(device.subscriptions()).toBe(0);
});
