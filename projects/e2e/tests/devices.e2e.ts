import {
  A,
  BROKERS,
  DEVICES,
  faultyProxy,
  mountFaders,
  mqttDevice,
  nudge,
  test,
} from '../support/devices';
import { Stage, drag, expect } from '../support/stage';

const shows = (stage: Stage, value: unknown, selector = '#f0') =>
  expect.poll(() => stage.option(selector), { intervals: [20] }).toBe(value);

/** A fader whose first value does not come takes input only after `settle`. */
const nudgeWhenFree = (stage: Stage, selector: string, value: number) =>
  expect.poll(() => nudge(stage.page, selector, value), { timeout: 10_000 }).toBe(true);

/** Collects what a program sets on the fader, which leaves out the user's own moves. */
const recordJumps = (stage: Stage) =>
  stage.page.evaluate(() => {
    const widget = kit.widget('#f0');
    let usersValue = widget.get('value');
    host.jumps = [];
    widget.on('userset', (_: string, value: number) => void (usersValue = value));
    widget.on('set_value', (value: number) => {
      if (Math.abs(value - usersValue) > 1e-4) host.jumps.push(value);
    });
  });

for (const { name, connector, paths, start } of DEVICES) {
  const [a, b] = paths;

  test.describe(name, () => {
    async function rig({ stage, closing }: any, options = {}, shown = [a]) {
      const device = closing(await start({ [a]: -10, [b]: -20 }));
      const proxy = closing(await faultyProxy(device.port));
      await mountFaders(stage, connector, { url: proxy.url, ...options }, shown);
      await shows(stage, -10);
      return { device, proxy, fader: (stage as Stage).page.locator('#f0') };
    }

    test('a slow link moves no fader, and nothing causes change detection', async ({
      stage,
      closing,
    }) => {
      const { device, proxy, fader } = await rig({ stage, closing });
      await recordJumps(stage);
      const checks = await stage.checksDuring(async () => {
        proxy.delay = 200;
        await drag(fader.locator('.aux-handle'), 0, 60, 30);
        const released = await stage.option('#f0');
        await expect.poll(() => device.read(a)).toBeCloseTo(released);
        await expect(fader).not.toHaveAttribute('data-aux-pending');
        expect(await stage.page.evaluate(() => host.jumps)).toEqual([]);
        proxy.delay = 0;
        proxy.cut();
        device.change(a, 3);
        await shows(stage, 3);
      });
      expect(checks).toBe(0);
      expect(await stage.takeErrors()).toEqual([expect.stringContaining('The link is down')]);
    });

    test('offline moves are refused, and the fader returns @once', async ({ stage, closing }) => {
      const { device, proxy, fader } = await rig({ stage, closing });
      proxy.down();
      await expect(fader).toHaveAttribute('data-aux-stale');
      for (const value of [1, 2, 3]) await nudge(stage.page, '#f0', value);
      await shows(stage, -10);
      proxy.up();
      await expect(fader).not.toHaveAttribute('data-aux-stale');
      expect(device.writes).toEqual([]);
      expect([...new Set(await stage.takeErrors())]).toEqual([
        expect.stringContaining('Backend "it": The link is down'),
        expect.stringContaining(`<aux-fader id="f0">: Cannot set "it:${a}": The link is down`),
      ]);
    });

    test('a queue sends the latest move, unless it is too old @once', async ({
      stage,
      closing,
    }) => {
      const { device, proxy, fader } = await rig({ stage, closing }, { queue: { maxAge: 2500 } });
      proxy.down();
      await expect(fader).toHaveAttribute('data-aux-stale');
      for (const value of [1, 2, 3]) await nudge(stage.page, '#f0', value);
      proxy.up();
      await expect.poll(() => device.writes).toEqual([[a, 3]]);
      await expect(fader).not.toHaveAttribute('data-aux-pending');

      proxy.down();
      await expect(fader).toHaveAttribute('data-aux-stale');
      await nudge(stage.page, '#f0', 4);
      await expect.poll(async () => String(await stage.takeErrors())).toContain('over 2500 ms');
      proxy.up();
      await expect(fader).not.toHaveAttribute('data-aux-stale');
      await shows(stage, 3);
      expect(device.writes).toEqual([[a, 3]]);
    });

    test('two faders share a subscription, also after a restart @once', async ({
      stage,
      closing,
    }) => {
      const { device, proxy } = await rig({ stage, closing }, {}, [a, b, a]);
      await shows(stage, -20, '#f1');
      await stage.page.evaluate(() => host.paths.update((all: string[]) => all.slice(0, 2)));
      await expect(stage.page.locator('#f2')).toHaveCount(0);
      device.change(a, -11);
      await shows(stage, -11);
      expect(device.subscriptions.toSorted()).toEqual([`+${a}`, `+${b}`]);

      const restarted = closing(await start({ [a]: 5, [b]: 6 }));
      proxy.target = restarted.port;
      proxy.cut();
      await Promise.all([shows(stage, 5), shows(stage, 6, '#f1')]);
      await expect.poll(() => restarted.subscriptions.toSorted()).toEqual([`+${a}`, `+${b}`]);
      expect(await stage.takeErrors()).toHaveLength(1);
    });

    test('a silent link turns stale and is replaced @once', async ({ stage, closing }) => {
      const { device, proxy, fader } = await rig({ stage, closing }, { timeout: 2000 });
      proxy.isDown = true;
      proxy.silence();
      device.change(a, 7);
      await expect(fader).toHaveAttribute('data-aux-stale');
      expect(await stage.option('#f0')).toBe(-10);
      proxy.up();
      await shows(stage, 7);
      await expect(fader).not.toHaveAttribute('data-aux-stale');
      expect(await stage.takeErrors()).toEqual([expect.stringContaining('gone silent')]);
    });

    test('a wrong path is named @once', async ({ stage, closing }) => {
      const wrong = a.replace('ain', 'ian');
      await rig({ stage, closing }, { timeout: 2000 }, [a, wrong]);
      await nudgeWhenFree(stage, '#f1', 1);
      await expect
        .poll(async () => String(await stage.takeErrors()))
        .toContain(`Cannot set "it:${wrong}"`);
    });
  });
}

for (const [name, startBroker] of BROKERS) {
  test.describe(`${name} @once`, () => {
    test('one move on a shared topic is one publish', async ({ stage, newStage, closing }) => {
      const { client, port } = closing(await mqttDevice(await startBroker(), {}));
      const heard: string[] = [];
      client.on('message', (_, payload) => heard.push(String(payload)));
      await client.subscribeAsync('gain');
      const other = await newStage();
      const options = { url: `ws://127.0.0.1:${port}` };
      for (const each of [other, stage]) await mountFaders(each, 'sharedTopic', options, ['gain']);
      await nudgeWhenFree(stage, '#f0', -5);
      // The topic has no value yet, so the tries before that were ignored, unless they came late.
      for (const error of await stage.takeErrors()) expect(error).toContain('input was ignored');
      await shows(other, -5);
      await stage.page.waitForTimeout(700);
      expect([heard, await stage.option('#f0')]).toEqual([['-5'], -5]);
    });

    test('a slow device moves no fader, and is given no old command', async ({
      stage,
      closing,
    }) => {
      const broker = await startBroker();
      const device = closing(await mqttDevice(broker, { [A]: -10 }));
      device.obey = (path, value) => setTimeout(() => device.change(path, value), 800);
      await mountFaders(stage, 'mqtt', { url: broker.url }, [A]);
      await shows(stage, -10);
      await recordJumps(stage);
      await drag(stage.page.locator('.aux-handle'), 0, 60, 30);
      const released = await stage.option('#f0');
      await expect.poll(() => device.read(A)).toBe(released);
      await expect(stage.page.locator('#f0')).not.toHaveAttribute('data-aux-pending');
      expect(await stage.page.evaluate(() => host.jumps)).toEqual([]);

      const returned = closing(await mqttDevice({ ...broker, close: async () => 0 }, { [A]: 0 }));
      await nudge(stage.page, '#f0', 2);
      await expect.poll(() => returned.writes).toEqual([[A, 2]]);
      await expect.poll(() => device.read(A)).toBe(2);
    });
  });
}
