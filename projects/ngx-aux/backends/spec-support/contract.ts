// What every backend of the project promises.
import { TestBed } from '@angular/core/testing';
import { BackendFactory } from '../public-api';
import { testStore } from './test-store';
import { eventually } from './waiting';

export interface Rig {
  readonly backend: BackendFactory;
  /** Two paths that take whole numbers from -60 to 12. */
  readonly paths: readonly string[];
  readonly providers?: Parameters<typeof testStore>[1];
  /** False for a link that has no way to carry minus infinity. */
  readonly carriesInfinity?: boolean;
  close?(): Promise<unknown>;
}

export function backendContract(name: string, createRig: () => Rig | Promise<Rig>) {
  describe(`${name}, as any backend`, () => {
    let rig: Rig, world: ReturnType<typeof testStore>, a: string, b: string;

    beforeEach(async () => {
      rig = await createRig();
      const backendName = rig.paths[0].startsWith('http') ? 'http' : 'it';
      [a, b] = rig.paths.map((path) => `${backendName}:${path}`);
      world = testStore({ [backendName]: rig.backend }, rig.providers);
      await world.store.waitForBackend(backendName);
      await Promise.all([world.store.set(a, 1), world.store.set(b, 2)]);
    });

    afterEach(async () => {
      const errors = [...world.errors];
      TestBed.resetTestingModule();
      await rig.close?.();
      expect(errors).toEqual([]);
    });

    const live = async (address: string) => {
      const watched = world.watch(address);
      await eventually(() => expect(watched.value.status()).toBe('live'));
      return watched;
    };

    it('gives the first subscriber the current value, and a second one that value once', async () => {
      expect((await live(a)).seen).toEqual([1]);
      expect(world.watch(a).seen).toEqual([1]);
      expect(world.store.get(a)).toBe(1);
    });

    it('reports a write at its own path and at no other', async () => {
      const [first, second] = [await live(a), await live(b)];
      await first.value.set(-7);
      await eventually(() => expect(first.seen).toEqual([1, -7]));
      expect(second.seen).toEqual([2]);
    });

    it('settles a burst of writes, never goes backwards, and ends at the last', async () => {
      const { value, seen } = await live(a);
      await Promise.all(Array.from({ length: 60 }, (_, step) => value.set(-step)));
      await eventually(() => expect(value.value).toBe(-59));
      expect(seen).toEqual((seen as number[]).toSorted((x, y) => y - x));
    });

    it.each([true, false])(
      'adds up updates that overtake their echoes; subscribed: %s',
      async (is) => {
        if (is) await live(a);
        await Promise.all(
          [1, 2, 3].map(() => world.store.update<number>(a, (value) => value! + 1)),
        );
        const { value } = await live(a);
        await eventually(() => expect(value.value).toBe(4));
      },
    );

    it('tells a subscriber that returns what was written meanwhile', async () => {
      const first = await live(a);
      first.stop();
      await world.store.set(a, 5);
      expect([first.seen, (await live(a)).seen]).toEqual([[1], [5]]);
    });

    it('never makes another number of minus infinity', async () => {
      const { value, seen } = await live(a);
      const expected = rig.carriesInfinity === false ? null : -Infinity;
      await value.set(-Infinity);
      await eventually(() => expect(seen).toEqual([1, expected]));
    });

    it('settles a write that is under way when it is unregistered', async () => {
      const { value } = await live(a);
      const settled = jest.fn();
      value.set(3).then(settled, settled);
      world.store.unregisterBackend(a.startsWith('http') ? 'http' : 'it');
      await eventually(() => expect(settled).toHaveBeenCalled(), 500);
      expect(value.hasValue).toBe(false);
    });
  });
}
