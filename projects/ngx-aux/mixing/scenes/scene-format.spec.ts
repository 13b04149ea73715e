/** @jest-environment node */
import '../../backends/spec-support/in-node';
import { signal } from '@angular/core';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pass, useSimulatedTime } from '../../backends/spec-support/simulated-link';
import { FADER, GAIN, MUTE, mixer, outcomeOf, sceneOf } from '../spec-support/mixer';

useSimulatedTime();

const STORED = readFileSync(join(__dirname, '../spec-support/scene-version-1.json'), 'utf8');
const VALUES = {
  '1/fader': 0.7501234,
  '1/mute': true,
  '1/name': 'Flügel',
  '2/level': -Infinity,
  curve: { points: [1, Infinity], note: null },
};
const KINDS = {
  fader: FADER,
  gain: GAIN,
  mute: MUTE,
  meter: { readonly: true },
  go: { type: 'action' },
} as const;

it("captures the device's exact values and silence, as version 1 is stored", async () => {
  const { scenes, device } = mixer({ ...VALUES }, { roundTrip: 200, kinds: KINDS });
  const scene = outcomeOf(
    scenes.capture([...Object.keys(VALUES), 'gian'].map((path) => `desk:${path}`)),
  );
  await pass(3100);
  expect([JSON.parse(JSON.stringify(scene())), device.subscriptions()]).toEqual([
    JSON.parse(STORED),
    0,
  ]);
});

it('recalls a stored scene of version 1 whole', async () => {
  const { scenes, values } = mixer(
    { '1/fader': 0, '1/mute': false, '1/name': '', '2/level': 0, curve: {} },
    { kinds: KINDS },
  );
  scenes.recall(await scenes.load(STORED));
  await pass(500);
  expect(values).toEqual(VALUES);
});

it('takes what is on screen at the call, on a slow link too', async () => {
  const { scenes, show, drag } = mixer({ gain: 0, '2/gain': 0 }, { roundTrip: 1500 });
  show();
  await pass(2000);
  drag('gain', -10);
  const scene = outcomeOf(scenes.capture(['desk:gain', 'desk://gain', 'desk:2/gain']));
  drag('gain', -20);
  drag('2/gain', -20);
  await pass(10);
  expect(scene()).toEqual(sceneOf({ gain: -10, '2/gain': 0 }));
});

it('names what it cannot get or could not recall, and takes no stale value', async () => {
  const { scenes, show, device } = mixer(
    { meter: 1, go: 0, bytes: new Uint8Array(1), gain: 'loud', old: 1 },
    { kinds: KINDS },
  );
  show();
  await pass(10);
  const scene = await scenes.capture(['desk:meter', 'desk:go', 'desk:bytes', 'desk:gain']);
  device.cut();
  const stale = outcomeOf(scenes.capture(['desk:old']));
  await pass(3100);
  const reasons = ['read-only', 'action', 'JSON cannot hold', 'not a value of', 'no current value'];
  expect(Object.values({ ...scene.missing, ...stale()!.missing })).toEqual(
    reasons.map((it) => expect.stringContaining(it)),
  );
  expect([scene.values, stale()!.values]).toEqual([{}, {}]);
});

it.each([
  ['desk:gain', 'must be a list'],
  [[signal(0)], 'has none'],
  [['gain'], 'is malformed'],
])('refuses to capture %p', async (addresses, message) => {
  await expect(mixer({}).scenes.capture(addresses as never)).rejects.toThrow(message);
});

describe('a file', () => {
  const utf16 = (text: string) => Buffer.from(text, 'utf16le');

  it.each([
    ['text with a byte order mark', `\uFEFF${STORED}`],
    ['UTF-8 with one', Buffer.from(`\uFEFF${STORED}`)],
    ['CRLF', Buffer.from(STORED.replaceAll('\n', '\r\n'))],
    ['CR', new Blob([STORED.replaceAll('\n', '\r')])],
    ['UTF-16LE', new Uint8Array(utf16(`\uFEFF${STORED}`)).buffer],
    ['UTF-16BE', utf16(`\uFEFF${STORED}`).swap16()],
    ['UTF-16 with no mark', utf16(STORED)],
    ['Windows-1252', Buffer.from(STORED, 'latin1')],
  ])('loads the same as %s', async (_, file) => {
    expect(await mixer({}).scenes.load(file)).toEqual(JSON.parse(STORED));
  });

  it.each([
    ['cut short', new File([STORED.slice(0, 90)], 'act 2.json'), /"act 2.json".*not valid JSON/],
    ['empty', new Uint8Array(), /not valid JSON/],
    ['too large', new Uint8Array(2 ** 25 + 1), /larger than 32 MiB/],
    ['newer', STORED.replace('"version": 1', '"version": 2'), /"version" is 2.*Update/],
    ['no file', undefined, /Give a file/],
  ])('is refused if it is %s', async (_, file, message) => {
    await expect(mixer({}).scenes.load(file as never)).rejects.toThrow(message);
  });
});

const many = Object.fromEntries(Array.from({ length: 100_001 }, (_, index) => [index, 0]));
const deep = JSON.parse(`${'['.repeat(40)}${']'.repeat(40)}`);

it.each<[string, unknown]>([
  ['A scene is an object', null],
  ['to load() first', STORED],
  ['"format" must be', { version: 1, values: {} }],
  ['"version" is 2', { ...sceneOf({ gain: 0 }), version: 2 }],
  ['"version" must be 1', { ...sceneOf({ gain: 0 }), version: '1' }],
  ['"values" must be', { ...sceneOf({}), values: [] }],
  ['100000 values at most', sceneOf(many)],
  ['at "mute". It is no address', { ...sceneOf({}), values: { 'desk:gain': 0, mute: true } }],
  ['at "desk:2/gain". null is not', sceneOf({ gain: 0, '2/gain': null })],
  [
    'at "desk:2/gain". 500 is beyond its range',
    sceneOf({ gain: 12.02, '1/gain': -200, '2/gain': 500 }),
  ],
  ['at "desk:fader". -6 is no position', sceneOf({ gain: 0, fader: -6 })],
  ['at "desk:mute". "maybe" is not', sceneOf({ gain: 0, mute: 'maybe' })],
  ['at "desk:a". "$number" must be', sceneOf({ gain: 0, a: { $number: 'NaN' } })],
  ['at "desk:a". It is nested', sceneOf({ gain: 0, a: deep })],
  ['that address twice', sceneOf({ gain: 0, '//gain': 1 })],
])('writes nothing of a scene, and says: %s', async (message, scene) => {
  const { scenes, device } = mixer({ gain: -20 }, { kinds: KINDS });
  expect(() => scenes.recall(scene as never)).toThrow(message);
  await pass(100);
  expect(device.sent).toEqual([]);
});

it('writes nothing of a scene whose damage shows only when the descriptions have come', async () => {
  const { scenes, device, errors } = mixer({ gain: -20, '2/gain': -20 }, { describesAfter: 500 });
  const result = outcomeOf(scenes.recall(sceneOf({ gain: 0, '2/gain': 500 })).ended);
  await pass(1000);
  expect([device.sent, Object.values(result()!.outcomes), errors]).toEqual([
    [],
    ['failed', 'failed'],
    [expect.stringContaining('500 is beyond its range')],
  ]);
});
