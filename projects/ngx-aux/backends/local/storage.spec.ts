import { localStorageBackend, sessionStorageBackend } from '../public-api';
import { backendContract } from '../spec-support/contract';
import { ON_SERVER, testStore } from '../spec-support/test-store';

afterEach(() => {
  jest.useRealTimers().restoreAllMocks();
  localStorage.clear();
  sessionStorage.clear();
});

describe.each([
  ['localStorage', localStorageBackend()],
  ['sessionStorage', sessionStorageBackend()],
] as const)('%s', (kind, backend) => {
  const storage = window[kind];
  const open = () => testStore({ s: backend });

  backendContract('its backend', () => ({ backend, paths: ['a', 'b'] }));

  it('writes JSON under the plain key, and removes the key for undefined', async () => {
    const { store } = open();
    await store.set('s://a:b', { gain: -Infinity, name: 'flu' });
    expect({ ...storage }).toEqual({ 'a:b': '{"gain":-1e999,"name":"flu"}' });
    expect(open().store.get('s:a:b')).toEqual({ gain: -Infinity, name: 'flu' });
    await open().store.set('s://a:b', undefined);
    expect(storage).toHaveLength(0);
  });

  it('reads plain text as it is, and finds an outside edit on a refresh', async () => {
    storage.setItem('planet', 'mars');
    const { store, changes } = open();
    const seen = changes('s:planet');
    storage.setItem('planet', '"moon"');
    await store.refresh('s:planet');
    await store.set('s:planet', 'mars');
    expect(seen).toEqual(['mars', 'moon', 'mars']);
  });

  it('starts despite truncated JSON, touches no other key, and repairs it on a write', async () => {
    Object.assign(storage, { eq: '{"low":[1,', gain: '3' });
    const { watch, errors } = open();
    const [eq, gain] = [watch('s:eq'), watch('s:gain')];
    expect([eq.seen, eq.value.status(), gain.seen]).toEqual([[], 'error', [3]]);
    await eq.value.set({ low: 1 });
    expect([eq.value.status(), { ...storage }]).toEqual(['live', { eq: '{"low":1}', gain: '3' }]);
    expect(errors).toEqual(['"s:eq": It holds damaged JSON.']);
  });

  it('stays usable when full, says so once, and saves when there is room', async () => {
    jest.useFakeTimers();
    storage.setItem('x', 'x'.repeat(4_999_999));
    const { watch, errors } = open();
    const { value, seen } = watch('s:gain');
    await value.set(1);
    await value.set(2);
    jest.advanceTimersByTime(10_000);
    expect([seen, storage.getItem('gain')]).toEqual([[1, 2], null]);
    expect(errors).toEqual([expect.stringContaining(`"gain" is not saved`)]);
    storage.removeItem('x');
    jest.advanceTimersByTime(2000);
    expect(storage.getItem('gain')).toBe('2');
  });

  it('removes its listener when it is unregistered', () => {
    const [add, remove] = [
      jest.spyOn(window, 'addEventListener'),
      jest.spyOn(window, 'removeEventListener'),
    ];
    open().store.unregisterBackend('s');
    expect(remove).toHaveBeenCalledWith(
      ...add.mock.calls.findLast(([name]) => name === 'storage')!,
    );
  });

  it('keeps values for the life of the page where the browser forbids storage', async () => {
    jest.spyOn(window, kind, 'get').mockImplementation(() => JSON.parse('{'));
    const { store, errors } = open();
    await store.set('s:gain', 1);
    expect([store.get('s:gain'), errors]).toEqual([1, [expect.stringContaining('forbids')]]);
  });

  it('touches no storage on a server, and shares nothing between requests', async () => {
    storage.setItem('gain', '1');
    await testStore({ s: backend }, [ON_SERVER]).store.set('s:gain', 2);
    expect(testStore({ s: backend }, [ON_SERVER]).store.get('s:gain')).toBeUndefined();
    expect(storage.getItem('gain')).toBe('1');
  });
});
