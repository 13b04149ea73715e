import { bridgeCommand } from '../../devices/programs';
import { lossyRelay } from '../../devices/udp';
import { decodePacket } from '../../ngx-aux/osc/packets';
import { Stage, expect } from '../support/stage';
import { test as base } from './ardour-fixtures';
import { Mixer, SILENT, Strip, ardourMixer, x32Mixer } from './mixers';

/** More than a step of the X32's fader, in dB. */
const ROUNDING = 0.2;

const START: Strip[] = Array(3).fill([-10, false]);

const near = (strips: Strip[]) =>
  strips.map(([gain, isMuted]) => [expect.closeTo(gain, 0.4), isMuted]);
const heard = (states: Strip[][], index: number) =>
  states.map((state) => (state[index][1] ? SILENT : state[index][0]));
const between = (levels: number[], low: number, high: number) =>
  new Set(levels.filter((it) => it > low + 1 && it < high - 1)).size;

/** Shows the first strip's fader. Its other addresses have no control. */
async function mount(stage: Stage, kind: string, url: string, paths: Mixer['paths']) {
  await stage.page.addInitScript((given) => Object.assign(window, { given }), { kind, url, paths });
  await stage.mount(
    `<aux-fader style="height: 500px" auxParameter="it:${paths[0].gain}" />`,
    (kit) => {
      const all: Mixer['paths'] = (window as any).given.paths;
      const undo = kit.inject(kit.AuxUndo);
      undo.track('it:');
      return {
        undo,
        parameters: kit.inject(kit.AuxParameters),
        fades: kit.inject(kit.AuxFades),
        scenes: kit.inject(kit.AuxScenes),
        gains: all.map(({ gain }) => `it:${gain}`),
        addresses: all.flatMap(({ gain, mute }) => [`it:${gain}`, `it:${mute}`]),
      };
    },
    {
      setUp: async (kit) => {
        const { kind, url } = (window as any).given;
        await kit.load('real-devices');
        return { providers: [kit.provideAuxBackends({ it: kit.kinds[kind].backend(url) })] };
      },
    },
  );
  await expect(stage.page.locator('[data-aux-waiting], [data-aux-stale]')).toHaveCount(0);
}

for (const kind of ['ardour', 'x32']) {
  const withMixer =
    kind === 'ardour'
      ? base.extend<{ mixer: Mixer }>({ mixer: ({ ardour }, use) => use(ardourMixer(ardour)) })
      : base.extend<{ mixer: Mixer }>({
          mixer: async ({ closing }, use) => use(closing(await x32Mixer())),
        });

  for (const roundTrip of [0, 800]) {
    const test = withMixer.extend<{ relay: Awaited<ReturnType<typeof lossyRelay>> }>({
      relay: [
        async ({ mixer, stage, closing }, use) => {
          await put(mixer, START);
          const relay = Object.assign(closing(await lossyRelay(mixer.port)), {
            delay: roundTrip / 2,
          });
          await mount(stage, kind, closing(await bridgeCommand(relay.port)).url, mixer.paths);
          await use(relay);
        },
        { auto: true },
      ],
    });

    test.describe(`${kind} at ${roundTrip} ms`, () => {
      test('a fade to silence and back only goes one way, and is undone', async ({
        stage,
        page,
        mixer,
      }) => {
        const fadeTo = async (goal: number) => {
          const states = await mixer.record(async () => {
            const end = page.evaluate(
              (goal) => host.fades.fade(host.gains[0], goal, { over: 2000 }).ended,
              goal,
            );
            expect(await end).toBe('done');
          });
          return heard(states, 0);
        };
        const checks = await stage.checksDuring(async () => {
          const [down, up] = [await fadeTo(-Infinity), await fadeTo(-5)];
          for (const rising of [down.reverse(), up]) {
            expect(rising).toEqual([...rising].sort((a, b) => a - b));
            expect(between(rising, SILENT, -10)).toBeGreaterThan(2);
          }
        });
        expect([checks, await mixer.read()]).toEqual([0, near([[-5, false], ...START.slice(1)])]);

        for (const [way, gain] of [
          ['undo', SILENT],
          ['undo', -10],
          ['redo', SILENT],
        ] as const) {
          expect(await page.evaluate(async (way) => (await host.undo[way]()).spared, way)).toEqual(
            [],
          );
          await has(mixer, [[gain, false], ...START.slice(1)]);
        }
      });

      for (const over of [0, 2500]) {
        test(`a recall over ${over} ms and its undo let no channel be too loud`, async ({
          page,
          mixer,
          relay,
        }) => {
          // Behind each mute is a level that must never be heard.
          const scene: Strip[] = [
            [-20, false],
            [5, true],
            [-30, false],
          ];
          const before: Strip[] = [
            [5, true],
            [-20, false],
            [-10, false],
          ];
          await put(mixer, scene);
          await page.waitForTimeout(roundTrip + 300);
          await page.evaluate(
            async () => void (host.scene = await host.scenes.capture(host.addresses)),
          );
          await put(mixer, before);
          await page.waitForTimeout(roundTrip + 300);

          // The two writes that must be first are lost once, so sending in the right order is not enough.
          const toLose = new Set([mixer.paths[0].gain, mixer.paths[1].mute]);
          relay.loses = (packet, isToDevice) =>
            isToDevice && [...toLose].some((path) => isWrite(packet, path) && toLose.delete(path));
          const recalling = await mixer.record(async () => {
            const { outcomes } = await page.evaluate(
              (over) => host.scenes.recall(host.scene, { over }).ended,
              over,
            );
            expect(Object.values(outcomes)).toEqual([...Array(5).fill('done'), 'unchanged']);
            await has(mixer, scene);
          });
          const undoing = await mixer.record(async () => {
            await page.evaluate(() => host.undo.undo());
            await has(mixer, before);
          });

          expect(relay.lost).toBe(2);
          for (const index of [0, 1]) {
            expect(Math.max(...heard([...recalling, ...undoing], index))).toBeLessThan(
              -20 + ROUNDING,
            );
            expect(between(heard(recalling, index), SILENT, -20) > 0).toBe(over > 0);
          }
          expect(between(heard(recalling, 2), -30, -10) > 0).toBe(over > 0);
        });
      }

      test('a hand ends one fade and the device another, which undo spares', async ({
        stage,
        page,
        mixer,
      }) => {
        await page.evaluate(() => {
          const cause = { kind: 'code' };
          host.ends = [];
          host.gains.forEach(async (gain: string, index: number) => {
            host.ends[index] = await host.fades.fade(gain, -50, { over: 60_000, cause }).ended;
          });
        });
        await expect
          .poll(async () => (await mixer.read()).every(([gain]) => gain < -10.3), {
            intervals: [50],
          })
          .toBe(true);

        const { x, y, width, height } = (await page.locator('.aux-handle').boundingBox())!;
        await page.mouse.move(x + width / 2, y + height / 2);
        await page.mouse.down();
        const held = await stage.option('aux-fader');
        await mixer.change(1, [-3, false]);
        await expect
          .poll(() => page.evaluate(() => host.ends), { intervals: [50] })
          .toEqual(['hand', 'other']);
        // Steps that were on their way still arrive, so the operator's move goes on beyond them.
        await page.waitForTimeout(roundTrip + 300);
        await mixer.change(1, [-2, false]);
        await page.waitForTimeout(roundTrip + 300);
        expect((await mixer.read()).slice(0, 2)).toEqual(
          near([
            [held, false],
            [-2, false],
          ]),
        );
        expect(await stage.option('aux-fader')).toBeCloseTo(held, 1);
        await page.mouse.up();
        await expect
          .poll(() => page.evaluate(() => host.parameters.get(host.gains[0]).held()))
          .toBe(false);

        const spared = await page.evaluate(async () => (await host.undo.undo()).spared);
        expect([spared, await page.evaluate(() => host.ends[2])]).toEqual([
          [`it:${mixer.paths[1].gain}`],
          'cancelled',
        ]);
        await has(mixer, [START[0], [-2, false], START[2]]);
      });
    });
  }
}

function has(mixer: Mixer, strips: Strip[]) {
  return expect.poll(() => mixer.read(), { intervals: [50] }).toEqual(near(strips));
}

async function put(mixer: Mixer, strips: Strip[]) {
  for (const [index, strip] of strips.entries()) await mixer.change(index, strip);
  await has(mixer, strips);
}

function isWrite(packet: Buffer, path: string) {
  return decodePacket(packet, () => undefined).some(
    ({ address, args }) => address === path && args.length > 0,
  );
}
