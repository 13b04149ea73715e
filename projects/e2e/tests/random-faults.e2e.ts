import fc from 'fast-check';
import { DEVICES, faultyProxy, mountFaders, test } from '../support/devices';
import { expect } from '../support/stage';

const FAULTS = fc.sample(
  fc.noBias(
    fc.record({
      client: fc.nat(2),
      kind: fc.oneof(
        { weight: 30, arbitrary: fc.constant('cut') },
        { weight: 45, arbitrary: fc.constant('delay') },
        { weight: 12, arbitrary: fc.constant('silence') },
        { weight: 12, arbitrary: fc.constant('outage') },
        { weight: 1, arbitrary: fc.constant('restart') },
      ),
      amount: fc.nat(59),
    }),
  ),
  { seed: 2026, numRuns: 1000 },
);

/** Runs in the page. Moves faders and writes to the store, and counts what becomes of that. */
function keepWriting(seed: number) {
  const counts = (host.counts = { open: 0, accepted: 0, refused: 0 });
  const next = (below: number) => (seed = (seed * 48_271) % 2_147_483_647) % below;
  host.store.afterSet('*', () => counts.accepted++);
  host.writer = setInterval(() => {
    const [index, value] = [next(2), -next(60)];
    if (next(2)) return kit.widget(`#f${index}`).userset('value', value);
    counts.open++;
    const write = host.store.set(`it:${host.paths()[index]}`, value);
    write.catch(() => counts.refused++).finally(() => counts.open--);
  }, 20);
}

for (const { name, connector, paths, start } of DEVICES) {
  test(`${name}: three clients agree with the device after 1,000 faults @once`, async ({
    stage,
    newStage,
    closing,
    complaints,
  }) => {
    test.slow();
    const startAt = (value: number) => start({ [paths[0]]: value, [paths[1]]: value });
    let device = await startAt(0);
    closing({ close: () => device.close() });
    const stages = [stage, await newStage(), await newStage()];
    const proxies = await Promise.all(
      stages.map(async () => closing(await faultyProxy(device.port))),
    );
    for (const [index, each] of stages.entries()) {
      const queue = index === 0 ? { maxAge: 300 } : undefined;
      await mountFaders(each, connector, { url: proxies[index].url, timeout: 1500, queue }, paths);
    }
    for (const [index, { page }] of stages.entries()) await page.evaluate(keepWriting, index + 1);

    for (const { client, kind, amount } of FAULTS) {
      const proxy = proxies[client];
      proxy.up();
      if (kind === 'cut') proxy.cut();
      if (kind === 'delay') proxy.delay = amount < 10 ? amount * 2 : 0;
      if (kind === 'silence') proxy.silence();
      if (kind === 'outage') proxy.down();
      if (kind === 'restart') {
        await device.close();
        device = await startAt(-amount);
        for (const each of proxies) each.target = device.port;
      }
      if (amount % 10 === 0) device.change(paths[client % 2], -amount);
      await new Promise((resolve) => setTimeout(resolve, 12));
    }

    // Links that are silent now stay so: the clients have to find that out.
    for (const proxy of proxies) proxy.up();
    for (const { page } of stages) await page.evaluate(() => clearInterval(host.writer));
    const differences = () =>
      Promise.all(
        stages.map(async ({ page }) => {
          const { values, ...rest } = await page.evaluate(() => ({
            values: ['#f0', '#f1'].map((id) => kit.widget(id).get('value')),
            unsettled: document.querySelectorAll('[data-aux-stale], [data-aux-pending]').length,
            open: host.counts.open,
          }));
          return { ...rest, wrong: paths.filter((path, i) => device.read(path) !== values[i]) };
        }),
      );
    await expect
      .poll(differences, { timeout: 30_000 })
      .toEqual(stages.map(() => ({ wrong: [], unsettled: 0, open: 0 })));

    for (const [index, each] of stages.entries()) {
      const { accepted, refused } = await each.page.evaluate(() => host.counts);
      expect(Math.min(accepted, refused, proxies[index].attempts.length)).toBeGreaterThan(5);
      const unexpected = (await each.takeErrors()).filter((text) => !/link|Cannot set/.test(text));
      expect(unexpected).toEqual([]);
    }
    // AWML's AES70 backend leaves a rejection unhandled when a link ends during its discovery.
    const isAwmls = (text: string) => connector === 'aes70' && text === 'closed';
    complaints.push(...complaints.splice(0).filter((text) => !isAwmls(text)));
  });
}
