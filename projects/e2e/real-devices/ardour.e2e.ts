import { startArdour } from '../../devices/ardour';
import { RealFader } from '../support/real-fader';
import { expect } from '../support/stage';
import { GAIN, test } from './ardour-fixtures';

for (const roundTrip of [0, 800]) {
  test.describe(`at ${roundTrip} ms`, () => {
    test('a drag, a meter and another client', async ({ stage, ardour, net }) => {
      const fader = await RealFader.mount(stage, 'ardour', net.url, GAIN, '/strip/meter/2');
      await fader.shows(-10);
      // The link turns slow with no warning.
      net.relay.delay = roundTrip / 2;
      const checks = await stage.checksDuring(async () => {
        const { released, jump, failed } = await fader.drag([-120, 60], roundTrip);
        expect([released > -9, failed]).toEqual([true, false]);
        expect(jump).toBeLessThan(1e-4);
        expect(await ardour.gain('Bass')).toBeCloseTo(released, 4);

        await ardour.change(GAIN, -20);
        await fader.shows(-20);
        await expect.poll(() => fader.level()).toBeCloseTo(-38, 1);
      });
      expect(checks).toBe(0);
    });

    test('a write that Ardour clamps', async ({ stage, ardour, net }) => {
      net.relay.delay = roundTrip / 2;
      const fader = await RealFader.mount(stage, 'wideArdour', net.url, GAIN);
      await fader.shows(-10);
      // The second changes nothing, and so has no echo.
      for (const distance of [-150, -50]) {
        const { released, failed } = await fader.drag([distance], roundTrip);
        expect([released > 10, failed]).toEqual([true, false]);
        await fader.shows(6.0206);
      }
      expect(await ardour.gain('Bass')).toBeCloseTo(6.0206, 4);
    });

    test('5 % of the packets are lost, and then a last write, an echo and a report', async ({
      stage,
      ardour,
      net,
    }) => {
      const relay = Object.assign(net.relay, { delay: roundTrip / 2, loss: 0.05 });
      const fader = await RealFader.mount(stage, 'ardour', net.url, GAIN);
      await fader.shows(-10);
      const { released, jump, failed } = await fader.drag([100, -40], roundTrip);
      expect([jump < 1e-4, failed, relay.lost > 0]).toEqual([true, false, true]);
      expect(await ardour.gain('Bass')).toBeCloseTo(released, 4);

      relay.loss = 0;
      const loseNext = (wayToDevice: boolean, value: number) => {
        const bytes = Buffer.alloc(4);
        bytes.writeFloatBE(value);
        relay.lost = 0;
        relay.loses = (packet, isToDevice) =>
          relay.lost === 0 &&
          isToDevice === wayToDevice &&
          packet.includes(GAIN) &&
          packet.subarray(-4, -2).equals(bytes.subarray(0, 2));
      };
      for (const [isToDevice, value] of [
        [true, -3.3],
        [false, -4.4],
      ] as const) {
        loseNext(isToDevice, value);
        const answer = await stage.page.evaluate(
          ([path, value]) => host.store.set(`it:${path}`, value),
          [GAIN, value],
        );
        expect([answer, await ardour.gain('Bass'), relay.lost]).toEqual([
          expect.closeTo(value),
          expect.closeTo(value),
          1,
        ]);
      }
      // A copy of the last write may still be on its way, and would undo the other client's change.
      await stage.page.waitForTimeout(roundTrip);
      loseNext(false, -5.3);
      await ardour.change(GAIN, -5.3);
      await fader.shows(-5.3);
      expect(relay.lost).toBe(1);
    });

    test('a restart that ends no link', async ({ stage, ardour, net, closing }) => {
      // Ardour takes seconds to start on a busy machine, so the next one is started beforehand.
      const restarted = closing(await startArdour());
      net.relay.delay = roundTrip / 2;
      const fader = await RealFader.mount(stage, 'ardour', net.url, GAIN, '/strip/meter/2');
      await fader.shows(-10);
      await net.relay.switchTo(restarted.port);
      await fader.shows(0);
      await restarted.change(GAIN, -6);
      await expect.poll(() => fader.level()).toBeCloseTo(-24, 1);
      const { released, jump, failed } = await fader.drag([50], roundTrip);
      expect([jump < 1e-4, failed]).toEqual([true, false]);
      expect([await restarted.gain('Bass'), await ardour.gain('Bass')]).toEqual([
        expect.closeTo(released),
        expect.closeTo(-10),
      ]);
    });
  });
}
