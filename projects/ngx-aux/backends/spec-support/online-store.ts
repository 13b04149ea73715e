import { Backend, BackendFactory } from '../public-api';
import { testStore } from './test-store';
import { eventually } from './waiting';

/** A store whose backend `it` is online, with a way to wait for a path's value. */
export async function onlineStore(backend: Backend | BackendFactory) {
  const world = testStore({ it: backend });
  await world.store.waitForBackend('it');
  const live = async (path: string) => {
    const { value } = world.watch(`it:${path}`);
    await eventually(() => expect(value.status()).toBe('live'));
    return value;
  };
  return { ...world, live };
}
