// AWML backends that their users have written, which need not have the manners of AWML's own.
import { LocalBackend } from '@deutschesoft/awml/src/backends/local.js';
import { LocalStorageBackend } from '@deutschesoft/awml/src/backends/localstorage.js';
import { AwmlOptions, awmlBackend } from '../public-api';
import { testStore } from '../spec-support/test-store';

const pass = (ms: number) => jest.advanceTimersByTimeAsync(ms);

beforeEach(() => jest.useFakeTimers());
afterEach(() => jest.useRealTimers());

async function connect(create: () => object, options?: AwmlOptions) {
  const world = testStore({ it: awmlBackend(create, options) });
  await pass(0);
  /** Gives the error's message, if there is one. */
  const failureOf = async (path: string, value: unknown) => {
    const write = world.store.set(`it:${path}`, value).then(
      () => undefined,
      (error) => error.message,
    );
    await pass(5000);
    return write;
  };
  return { ...world, failureOf };
}

const local = (members: object, options = {}) =>
  Object.assign(new LocalBackend({ data: { key: null, gain: 0 }, ...options }), members);

it.each([
  ['a url', () => local({}, { url: 'ws://amp' })],
  ['a storage', () => local({ storage: new Map() })],
  ['a device', () => local({ device: {} })],
])('passes bytes and maps to a backend that has %s', async (_, create) => {
  const { watch, failureOf } = await connect(create);
  const { value } = watch('it:key');
  for (const written of [Uint8Array.of(1, 2), new Map([[1, 2]])]) {
    expect([await failureOf('key', written), value.value]).toEqual([undefined, written]);
  }
});

it.each([
  ['a storage that keeps JSON', () => new LocalStorageBackend({ storage: localStorage, data: {} })],
  ["a device's number", () => local({ device: {} })],
])('refuses a map for %s', async (_, create) => {
  const { watch, failureOf } = await connect(create);
  watch('it:gain');
  expect(await failureOf('gain', new Map([[1, 2]]))).toContain('JSON cannot hold a Map');
});

it.each([true, false])(
  'resolves a write to a trigger, which has no value (read: %s)',
  async (isRead) => {
    const setByPath = jest.fn();
    const { watch, failureOf } = await connect(() => local({ setByPath }));
    if (isRead) watch('it:flash');
    expect([await failureOf('flash', 1), setByPath.mock.calls]).toEqual([
      undefined,
      [['flash', 1]],
    ]);
  },
);

it('takes options that are inherited', async () => {
  const TIMEOUT = 100;
  class Options {
    get timeout() {
      return TIMEOUT;
    }
    ping() {
      return new Promise(() => undefined);
    }
  }
  const { errors } = await connect(() => local({}), new Options());
  await pass(TIMEOUT);
  expect(errors).toEqual([expect.stringContaining('gone silent')]);
});

it('tells a reason that is plain data', async () => {
  const refusal = { status: 'Locked' };
  const { watch, failureOf, errors } = await connect(() =>
    local({
      setByPath: () => Promise.reject(refusal),
      observeByPath: (_: string, answer: any) => answer(0, 0, refusal),
    }),
  );
  watch('it:gain');
  expect([await failureOf('gain', 1), ...errors]).toEqual([
    expect.stringContaining('Locked'),
    expect.stringContaining('Locked'),
  ]);
});
