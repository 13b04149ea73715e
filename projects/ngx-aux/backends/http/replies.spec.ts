/** @jest-environment node */
import '../spec-support/in-node';
import { provideHttpClient, withFetch } from '@angular/common/http';
import { TestBed } from '@angular/core/testing';
import { ARRIVING, LOST, redirectingServer } from '../../../devices/redirecting-server';
import { restServer } from '../../../devices/rest-server';
import { HttpOptions, httpBackend } from '../public-api';
import { testStore } from '../spec-support/test-store';

const open = (options?: HttpOptions) =>
  testStore({ http: httpBackend(options) }, [provideHttpClient(withFetch())]);

describe('a redirect', () => {
  let api: Awaited<ReturnType<typeof redirectingServer>>;

  beforeEach(async () => (api = await redirectingServer()));
  afterEach(() => (TestBed.resetTestingModule(), api.close()));

  it.each(LOST)('fails a %s that is led away by %j', async (write, detour) => {
    const { store, watch } = open({ write });
    const { seen } = watch(api.url);
    await store.waitUntil(api.url);
    api.detour = detour;
    const failure = await store.set(api.url, -20).catch((error) => error.message);
    expect(failure).toMatch(/127\.0\.0\.1:\d+\/[^?]* Sign in again/);
    await store.refresh(api.url, true);
    expect([api.gain, seen]).toEqual([-10, [-10]]);
  });

  it.each(ARRIVING)('lets a %s succeed with %j, also if it is rounded', async (write, detour) => {
    const { store, watch, errors } = open({ write });
    api.detour = detour;
    watch(api.url);
    await store.waitUntil(api.url);
    for (const value of [-20, -30.2]) await store.set(api.url, value);
    await store.refresh(api.url, true);
    expect([api.gain, store.get(api.url), errors]).toEqual([-30, -30, []]);
  });

  it.each(LOST.filter(([method]) => method === 'PUT'))(
    'fails a %s to an address that nobody reads, with %j',
    async (_, detour) => {
      api.detour = detour;
      await expect(open().store.set(api.url, -20)).rejects.toThrow('Sign in again');
    },
  );

  it('causes no read of what is only posted to', async () => {
    const { store } = open({ write: 'POST' });
    api.detour = { status: 303, to: '/saved', when: 'after' };
    await store.set(api.url, 1);
    api.detour = { status: 302, to: '/login', when: 'all' };
    await expect(store.set(api.url, 2)).rejects.toThrow('/login answered in place of the device');
    expect(api.log).toEqual(['POST /gain', 'GET /saved', 'POST /gain', 'GET /login']);
  });

  it('does not take a page of settings for a login page', async () => {
    api.detour = { status: 303, to: '/network', when: 'after' };
    await expect(open({ write: 'POST' }).store.set(api.url, 1)).resolves.toContain('password');
  });

  it.each(['/login', '/api/signin', '/oauth2/start', '/settings'])(
    'to %s gives no first value',
    async (to) => {
      const { store, watch, errors } = open();
      api.detour = { status: 302, to, when: 'all' };
      const { value, seen } = watch(api.url);
      await store.refresh(api.url);
      expect([seen, value.status(), errors]).toEqual([[], 'error', [expect.stringContaining(to)]]);
      api.detour = undefined;
      await store.refresh(api.url, true);
      expect([seen, value.status()]).toEqual([[-10], 'live']);
    },
  );

  it('still gives a page that is the value', async () => {
    const { store } = open();
    api.detour = { status: 302, to: '/saved', when: 'all' };
    await expect(store.waitUntil(api.url)).resolves.toBe('<html>Saved.</html>');
    await expect(store.waitUntil(api.url.replace('gain', 'login'))).resolves.toContain('<form>');
  });
});

describe('a reply', () => {
  let api: Awaited<ReturnType<typeof restServer>>, gain: string;

  beforeEach(async () => (gain = `${(api = await restServer()).url}/gain`));
  afterEach(() => (TestBed.resetTestingModule(), api.close()));

  it.each([
    [`)]}',\n{"gain":1}`, 'application/json', { gain: 1 }],
    [`)]}'\n[1]`, 'application/json', [1]],
    [`)]}'\r\n-6`, 'text/plain', -6],
    [`)]}' is text`, 'text/plain', `)]}' is text`],
  ])('%j of the type %s is read, and so is that to a write', async (body, type, value) => {
    Object.assign(api, { type, answer: body, bodies: { '/gain': body } });
    const { store } = open();
    expect([await store.waitUntil(gain), await store.set(gain, 1)]).toEqual([value, value]);
  });

  it.each([
    ['Gain is locked.\n', 'Gain is locked.'],
    ['"Locked"', 'Locked'],
    [`)]}',\n{"error":"Locked"}`, 'Locked'],
    ['{"title":"Conflict","status":409,"detail":"Locked"}', 'Locked'],
    ['{"error":{"code":7,"message":"Locked"}}', 'Locked'],
    ['{"error":"Conflict","message":["Too loud"]}', '["Too loud"]; Conflict'],
    ['{"message":"Invalid","errors":{"gain":"Too loud"}}', /"gain":"Too loud"/],
    ['{"fault":"Locked"}', '{"fault":"Locked"}'],
    ['<html><title>No</title><style>p{}</style><h1>No</h1><p>Locked</p>', 'No Locked'],
    ['', 'Conflict'],
    ['x'.repeat(1e6), /: x{300}…$/],
  ])("that refuses has the device's reason: %#", async (body, reason) => {
    Object.assign(api, { status: 409, answer: body, bodies: { '/gain': body } });
    const { store, errors } = open();
    const said =
      typeof reason === 'string'
        ? expect.stringContaining(`status 409. It says: ${reason}`)
        : expect.stringMatching(reason);
    await store.refresh(gain);
    expect([await store.set(gain, 1).catch((it) => it.message), errors[0]]).toEqual([said, said]);
  });
});
