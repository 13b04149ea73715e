// The contracts pass for the built-in backends in those backends' specs. Here they must fail.
import { TestBed } from '@angular/core/testing';
import { Backend, BackendHost } from 'ngx-aux/backends';
import { AuxTestBackend, ContractCheck, backendContract, linkContract } from './public-api';

function rig(flaw: (device: AuxTestBackend) => Partial<Backend> = () => ({})) {
  const device = new AuxTestBackend({ a: 0, b: 0 });
  const backend: Backend = {
    open: (host) => device.open(host),
    observe: (path, observer) => device.observe(path, observer),
    set: (path, value) => device.set(path, value),
    ...flaw(device),
  };
  return {
    backend: () => backend,
    paths: ['a', 'b'],
    patience: 50,
    read: (path: string) => device.valueAt(path),
    change: (path: string, value: unknown) => device.emit(path, value),
    cut: () => device.goOffline(),
    restore: () => device.goOnline(),
  };
}

async function failures(checks: ContractCheck[]) {
  const failed: string[] = [];
  for (const { name, run } of checks)
    await run().catch(({ message }) => failed.push(`${name}: ${message}`));
  return failed;
}

it('passes a sound backend', async () => {
  expect(await failures(backendContract(TestBed, () => rig()))).toEqual([]);
});

it('takes paths of different types, and says which must come first', async () => {
  const typed = (paths: string[]) => {
    const strict = rig((device) => ({
      set(path, value) {
        if (typeof value !== (path === 'a' ? 'string' : 'boolean')) throw new TypeError('No.');
        return device.set(path, value);
      },
    }));
    const value = (step: number, path: string) => (path === 'a' ? `Name ${step}` : step % 2 > 0);
    return { ...strict, paths, value };
  };
  expect(await failures(backendContract(TestBed, () => typed(['a', 'b'])))).toEqual([]);
  expect(await failures(backendContract(TestBed, () => typed(['b', 'a'])))).toContainEqual(
    expect.stringContaining('Put a switch or a choice second'),
  );
});

it.each<[string, Parameters<typeof rig>[0]]>([
  [
    'The steps at the other path',
    (device) => ({ set: (path, value) => [path, 'b'].forEach((it) => device.emit(it, value)) }),
  ],
  ['A write should be "settled"', () => ({ set: () => new Promise(() => undefined) })],
  ['should be "live", not "waiting"', () => ({ observe: () => undefined })],
  [
    'never goes backwards',
    (device) => ({
      set: (path, value) => device.emit(path, value === 30 ? 10 : value),
    }),
  ],
  [
    'The reported errors',
    (device) => ({ open: (host) => (host.report('Oops.'), device.open(host)) }),
  ],
])('finds a flaw: %s', async (expected, flaw) => {
  expect(await failures(backendContract(TestBed, () => rig(flaw)))).toContainEqual(
    expect.stringContaining(expected),
  );
});

it.each<[string, Parameters<typeof rig>[0]]>([
  [
    '[1,"stale"], not [1,"live"]',
    (device) => ({
      open: () => device.open({ setStatus: () => undefined } as unknown as BackendHost),
    }),
  ],
  [
    'The write should be "rejected"',
    (device) => ({ set: (path, value) => device.emit(path, value) }),
  ],
  ['The number of reported outages should be 1, not 0', undefined],
])('finds a flaw in a link: %s', async (expected, flaw) => {
  expect(await failures(linkContract(TestBed, () => rig(flaw)))).toContainEqual(
    expect.stringContaining(expected),
  );
});
