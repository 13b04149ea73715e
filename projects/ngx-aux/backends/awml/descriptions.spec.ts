/** @jest-environment node */
import '../spec-support/in-node';
import { TestBed } from '@angular/core/testing';
import * as OCA from 'aes70';
import { AuxDescription, scaleOf } from 'ngx-aux';
import { Observable, firstValueFrom } from 'rxjs';
import { aes70Device } from '../../../devices/aes70-device';
import { describedEmber } from '../../../devices/simulated-ember';
import { BackendFactory, awmlBackend } from '../public-api';
import { testStore } from '../spec-support/test-store';
import { eventually } from '../spec-support/waiting';

Object.assign(globalThis, { OCA });

afterEach(() => TestBed.resetTestingModule());

function connect(backend: BackendFactory) {
  const { store, errors } = testStore({ it: backend });
  const answers = (path: string) =>
    store.getBackend('it')!.describe!(path) as Observable<AuxDescription>;
  return { store, errors, answers, describe: (path: string) => firstValueFrom(answers(path)) };
}

it('passes on what an AES70 device says of a gain and a mute', async () => {
  const device = await aes70Device({ 'Vol/Gain': -6, 'Mute/State': 2 });
  const { store, errors, describe } = connect(
    awmlBackend(async () => {
      const { AES70Backend } = await import('@deutschesoft/awml/src/backends/aes70.js');
      return new AES70Backend({ url: device.url });
    }),
  );
  try {
    expect(await describe('Vol/Gain')).toEqual({
      name: 'Vol Gain',
      min: -96,
      max: 12,
      unit: 'dB',
      readonly: false,
    });
    expect(await describe('Vol/Gain/Min')).toBeUndefined();
    expect(await describe('Vol/Role')).toMatchObject({ type: 'text', readonly: true });
    const mute = scaleOf(await describe('Mute/State'));
    expect([mute.fromDevice(await store.waitUntil('it:Mute/State')), mute.silence]).toEqual([
      false,
      true,
    ]);
    await store.set('it:Mute/State', mute.toDevice(true));
    expect([device.writes, errors]).toEqual([[['Mute/State', 1]], []]);
  } finally {
    TestBed.resetTestingModule();
    await device.close();
  }
});

it.each<[Record<string, unknown>, string, AuxDescription]>([
  [
    {
      type: 'integer',
      value: 0,
      minimum: -6400,
      maximum: 1200,
      factor: 100,
      format: '%.2f dB',
      default: -600,
    },
    'value',
    { min: -64, max: 12, step: 0.01, unit: 'dB', default: -6, device: { factor: 100 } },
  ],
  [
    {
      type: 'integer',
      value: 0,
      minimum: 200,
      maximum: 4000,
      factor: 10,
      step: 5,
      format: '%d Hz',
      default: 0,
    },
    'effectiveValue',
    { min: 20, max: 400, step: 0.5, unit: 'Hz', law: 'log' },
  ],
  [{ value: 0.5, format: '%d %%', access: 'read' }, 'value', { unit: '%', readonly: true }],
  [
    { value: 0, enumeration: 'A\n~B\nC' },
    'value',
    {
      choices: [
        { value: 0, label: 'A' },
        { value: 2, label: 'C' },
      ],
    },
  ],
  [{ value: 0, enumeration: 'A' }, 'effectiveValue', { choices: [{ value: 'A', label: 'A' }] }],
  [
    { value: 7, enumMap: { list: [{ entryString: 'A', entryInteger: 7 }] } },
    'value',
    { choices: [{ value: 7, label: 'A' }] },
  ],
  [{ value: true }, 'value', { type: 'switch' }],
])('passes on what an Ember+ provider says: %#', async (fields, field, expected) => {
  const { describe } = connect(
    awmlBackend(() => describedEmber({ a: { identifier: 'a', ...fields } })),
  );
  const description = await describe(`a/${field}`);
  expect(description).toEqual({ name: 'a', readonly: false, ...expected });
  expect(() => scaleOf(description)).not.toThrow();
});

it("follows a provider's change of a range, and prefers the option", async () => {
  const ember = describedEmber({ a: { value: 0, minimum: 0, maximum: 10 }, b: { value: 0 } });
  const describe = async (path: string) => (path === 'b/value' ? { max: 99 } : undefined);
  const it = connect(awmlBackend(() => ember, { describe }));
  const seen: unknown[] = [];
  it.answers('a/value').subscribe(({ max }) => seen.push(max));
  await eventually(() => expect(seen).toEqual([10]));
  ember.changeField('a', 'maximum', 20);
  expect([seen, await it.describe('b/value')]).toEqual([[10, 20], { max: 99 }]);
});
