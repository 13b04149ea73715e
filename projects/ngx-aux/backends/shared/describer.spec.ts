/** @jest-environment node */
import '../spec-support/in-node';
import { provideHttpClient } from '@angular/common/http';
import { TestBed } from '@angular/core/testing';
import { AuxDescription } from 'ngx-aux';
import { mqttBackend } from 'ngx-aux/mqtt';
import { oscBackend } from 'ngx-aux/osc';
import { firstValueFrom } from 'rxjs';
import * as kit from '../public-api';
import { ON_SERVER, testStore } from '../spec-support/test-store';

const [GAIN, PAN]: AuxDescription[] = [{ unit: 'dB' }, { min: -1, max: 1 }];
// On a server, no backend opens its link.
const url = 'ws://127.0.0.1/';

function registered(backend: kit.BackendFactory) {
  return testStore({ it: backend }, [ON_SERVER, provideHttpClient()]).store.getBackend('it')!;
}

afterEach(() => TestBed.resetTestingModule());

it.each<[string, (options: kit.DescribeOptions) => kit.BackendFactory]>([
  ['memory', (options) => kit.memoryBackend({}, options)],
  ['dotted', (options) => kit.dottedBackend({}, options)],
  ['history', kit.historyBackend],
  ['localStorage', kit.localStorageBackend],
  ['sessionStorage', kit.sessionStorageBackend],
  ['http', kit.httpBackend],
  ['websocket', (options) => kit.websocketBackend({ url, ...options })],
  ['awml', (options) => kit.awmlBackend(() => ({}), options)],
  ['remote', (options) => kit.remoteBackend(options, { open: () => undefined })],
  ['socket', (options) => kit.socketBackend({ url, ...options }, () => ({}))],
  ['mqtt', (options) => mqttBackend({ url, ...options })],
  ['osc', (options) => oscBackend({ url, ...options })],
])('the %s backend takes a function or a record as "describe"', (_, create) => {
  expect(registered(create({ describe: () => GAIN })).describe!('a')).toBe(GAIN);
  expect(registered(create({ describe: { a: PAN } })).describe!('a')).toBe(PAN);
  expect(() => create({ describe: 'dB' as never })).toThrow('"describe", unless it is a function');
});

it('prefers an exact key to a wildcard, which stands for no slash', () => {
  const { describe } = registered(
    kit.memoryBackend({}, { describe: { 'ch/*/a.b': GAIN, 'ch/2/a.b': PAN } }),
  );
  const paths = ['ch/1/a.b', 'ch/2/a.b', 'ch/1/2/a.b', 'ch/1/a-b', 'toString'];
  expect(paths.map(describe!)).toEqual([GAIN, PAN, undefined, undefined, undefined]);
});

it("asks an OSC profile where the backend's option has no answer", async () => {
  const device = { describe: () => GAIN };
  const { describe } = registered(oscBackend({ url, device, describe: { '/pan': PAN } }));
  expect(['/pan', '/gain'].map(describe!)).toEqual([PAN, GAIN]);
  const late = registered(oscBackend({ url, device, describe: async () => undefined }));
  await expect(firstValueFrom(late.describe!('/gain') as never)).resolves.toBe(GAIN);
});
