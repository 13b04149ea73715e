import { startArdour } from '../../devices/ardour';
import { bridgeCommand } from '../../devices/programs';
import { lossyRelay } from '../../devices/udp';
import { test as base } from '../support/devices';
import { Stage } from '../support/stage';

type Ardour = Awaited<ReturnType<typeof startArdour>>;

interface Net {
  relay: Awaited<ReturnType<typeof lossyRelay>>;
  url: string;
}

interface Fixtures {
  /** A link to the Ardour that tests share. */
  net: Net;
  /** Starts an Ardour for this test alone, and a link to it. */
  studio(input: Parameters<typeof startArdour>[0]): Promise<Net & { ardour: Ardour }>;
}

/** That of Bass. */
export const GAIN = '/strip/gain/2';

export const test = base.extend<Fixtures, { ardour: Ardour }>({
  ardour: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads this pattern.
    async ({}, use) => {
      const ardour = await startArdour();
      await use(ardour);
      await ardour.close();
    },
    { scope: 'worker', timeout: 90_000 },
  ],
  net: async ({ ardour, closing }, use) => {
    await ardour.change(GAIN, -10);
    const relay = closing(await lossyRelay(ardour.port));
    await use({ relay, url: closing(await bridgeCommand(relay.port)).url });
  },
  studio: ({ closing }, use) =>
    use(async (input) => {
      const ardour = closing(await startArdour(input));
      const relay = closing(await lossyRelay(ardour.port));
      return { ardour, relay, url: closing(await bridgeCommand(relay.port)).url };
    }),
});

/** Shows a template on the backend `daw`, and follows some of its paths. */
export async function watchArdour(stage: Stage, url: string, paths: string[], template = '') {
  const { page } = stage;
  await page.addInitScript((given) => Object.assign(window, { given }), { url, paths });
  await stage.mount(
    template,
    (kit) => {
      const store = kit.inject(kit.AuxStore);
      const seen: Record<string, unknown[]> = {};
      for (const path of (window as any).given.paths) {
        const values: unknown[] = (seen[path] = []);
        store
          .getBackendValue(`daw:${path}`)
          .subscribe((value: unknown) => value === values.at(-1) || values.push(value));
      }
      return { store, seen };
    },
    {
      setUp: async (kit) => {
        await kit.load('real-devices');
        const daw = kit.kinds.ardour.backend((window as any).given.url);
        return { providers: [kit.provideAuxBackends({ daw })] };
      },
    },
  );
  /** All the values that each path has had, without repetitions. */
  const seen = (): Promise<Record<string, unknown[]>> => page.evaluate(() => host.seen);
  return {
    seen,
    now: async () =>
      Object.fromEntries(Object.entries(await seen()).map(([path, all]) => [path, all.at(-1)])),
    /** Writes the values 100 ms apart, and waits until all are confirmed. */
    write: (path: string, ...values: unknown[]) =>
      page.evaluate(
        async ([path, values]) => {
          const later = (index: number) =>
            new Promise((resolve) => setTimeout(resolve, index * 100));
          await Promise.all(
            values.map((value, index) =>
              later(index).then(() => host.store.set(`daw:${path}`, value)),
            ),
          );
        },
        [path, values] as const,
      ),
  };
}
