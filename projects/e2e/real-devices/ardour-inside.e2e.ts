// Ardour is changed from inside, as from its own window, while pages watch.
import { encodeMessage } from '../../ngx-aux/osc/packets';
import { udpSocket } from '../../devices/udp';
import { expect, grab } from '../support/stage';
import { GAIN, test, watchArdour } from './ardour-fixtures';

const each = (name: string) => [1, 2, 3, 4].map((strip) => `/strip/${name}/${strip}`);
const near = (value: number) => expect.closeTo(value, 4);

/** Counts the messages that have Ardour make its observers. */
function countSetUps(relay: { loses: (packet: Buffer, isToDevice: boolean) => boolean }) {
  let count = 0;
  relay.loses = (packet) => ((count += +packet.includes('/set_surface/feedback')), false);
  return () => count;
}

test('only the strip that is turned moves, on two pages, with one set-up', async ({
  stage,
  newStage,
  studio,
}) => {
  const { ardour, relay, url } = await studio('Sine Wave');
  const setUps = countSetUps(relay);
  const paths = [...each('pan_stereo_position'), ...each('mute'), GAIN, '/strip/trimdB/2'];
  await ardour.lua(
    'set(strip("Bass"):gain_control(), factor(-10.469)) set(strip("Bass"):trim_control(), factor(3.3))',
  );
  const turning = ardour.lua(`for step = 1, 350 do
    set(strip("Bass"):pan_azimuth_control(), step % 100 / 200)
    set(strip("Bass"):mute_control(), step // 10 % 2)
    sleep(1 / 35)
  end`);
  const first = await watchArdour(stage, url, paths);
  await expect.poll(first.now).toMatchObject({ [GAIN]: near(-10.469) });
  const second = await watchArdour(await newStage(), url, paths);
  await turning;

  for (const page of [first, second]) {
    await expect
      .poll(page.now)
      .toMatchObject({ '/strip/pan_stereo_position/2': 0.75, '/strip/mute/2': 1 });
    const seen = await page.seen();
    // A first value from a query may be a float's last digit away from the report that follows it.
    const moved = paths.filter(
      (path) =>
        Math.abs(Number(seen[path][0]) - Number(seen[path].at(-1))) > 1e-5 || seen[path].length > 2,
    );
    expect(moved).toEqual(['/strip/pan_stereo_position/2', '/strip/mute/2']);
    expect([seen[GAIN][0], seen['/strip/trimdB/2'][0]]).toEqual([near(-10.469), near(3.3)]);
  }
  expect(setUps()).toBe(1);
});

test('a silent Ardour has its meters at rest, after a restart and a takeover too', async ({
  stage,
  studio,
  closing,
}) => {
  const { ardour, relay, url } = await studio('Silence');
  const setUps = countSetUps(relay);
  const meters = [...each('meter'), '/master/meter'];
  const page = await watchArdour(stage, url, [...meters, GAIN, '/strip/name/1', '/strip/count']);
  await expect.poll(page.now).toMatchObject({ '/strip/count': 4 });
  await stage.page.waitForTimeout(1000);
  const { length } = ardour.log();
  // Longer than the backend waits for a first value.
  await stage.page.waitForTimeout(13_000);
  expect([setUps(), ardour.log().slice(length), await stage.takeErrors()]).toEqual([1, [], []]);

  const other = closing(await udpSocket(() => undefined));
  other.send(encodeMessage(['/set_surface/port', 'i', other.port]), ardour.port);
  await expect.poll(setUps).toBe(2);
  await ardour.lua('set(strip("Bass"):gain_control(), factor(-6))');
  await expect.poll(page.now).toMatchObject({ [GAIN]: near(-6) });

  await relay.switchTo((await studio('Silence')).ardour.port);
  await expect.poll(page.now).toMatchObject({ [GAIN]: 0 });
  await expect.poll(setUps).toBe(3);
  expect(await page.seen()).toEqual({
    ...Object.fromEntries(meters.map((path) => [path, [-193]])),
    [GAIN]: [0, near(-6), 0],
    '/strip/name/1': ['Kick'],
    '/strip/count': [4],
  });
});

for (const roundTrip of [0, 800]) {
  test(`a drag outlasts a rename and a save, and ends with its track, at ${roundTrip} ms`, async ({
    stage,
    studio,
  }) => {
    const { ardour, relay, url } = await studio('Silence');
    relay.delay = roundTrip / 2;
    const template = `<aux-fader style="height: 500px" auxParameter="daw:${GAIN}" />`;
    const page = await watchArdour(stage, url, ['/strip/count', '/strip/name/2'], template);
    const shows = (name: string, count: number) =>
      expect.poll(page.now).toEqual({ '/strip/name/2': name, '/strip/count': count });
    await shows('Bass', 4);

    const hand = await grab(stage.page.locator('.aux-handle'));
    await hand.move(0, 30);
    await ardour.lua('strip("Bass"):set_name("Tuba") save()');
    await shows('Tuba', 4);
    await hand.move(0, 70);
    const left = await stage.option('aux-fader');
    expect(left).toBeLessThan(-6);
    await expect.poll(() => ardour.gain('Tuba')).toBeCloseTo(left, 3);
    await stage.page.waitForTimeout(roundTrip);

    await ardour.lua('add_track("Top", 1, 0)');
    await shows('Kick', 5);
    await hand.move(0, 60);
    await hand.release();
    await stage.page.waitForTimeout(roundTrip + 500);
    expect([await ardour.gain('Kick'), await ardour.gain('Tuba')]).toEqual([0, near(left)]);
    expect(await stage.option('aux-fader')).toBe(0);

    await ardour.lua('strip("Top"):set_presentation_order(20)');
    await shows('Tuba', 5);
    // Lua cannot remove a track, but a hidden one leaves the surface just the same.
    await ardour.change('/strip/hide/1', 1);
    await shows('Keys', 4);
    expect((await page.seen())['/strip/count']).toEqual([4, 5, 4]);
  });

  test(`sends, width, record and the transport work both ways, at ${roundTrip} ms`, async ({
    stage,
    studio,
  }) => {
    const { ardour, relay, url } = await studio('Silence');
    relay.delay = roundTrip / 2;
    await ardour.lua('add_bus("Reverb") add_send("Kick", "Reverb", -10)');
    const send = 'strip("Kick"):send_level_controllable(0)';
    const width = 'strip("Keys"):pan_width_control()';
    await ardour.lua(`set(${width}, 1)`);
    // A path, its first value, what is written, what is then true in Ardour, a change there, and the value after it.
    // prettier-ignore
    const steps: [string, number, unknown[], string, string, number][] = [
      ['/strip/send/gain/1/1', -10, [-3], `math.abs(decibels(${send}) + 3) < 1e-4`, `set(${send}, 0)`, -200],
      ['/strip/send/enable/1/1', 1, [false], 'not strip("Kick"):nth_send(0):active()', 'strip("Kick"):nth_send(0):activate()', 1],
      ['/strip/pan_stereo_width/3', 1, [0.5], `${width}:get_value() == 0`, `set(${width}, 0.5)`, 0.75],
      ['/rec_enable_toggle', 0, [true, true, false, true, false], 'Session:record_status() == 0', 'Session:maybe_enable_record(false)', 1],
      ['/toggle_click', 0, [true, false, true], 'ARDOUR.config():get_clicking()', 'ARDOUR.config():set_clicking(false)', 0],
      ['/transport_play', 0, [true], 'Session:transport_rolling()', 'Session:request_stop(false, false, ARDOUR.TransportRequestSource.TRS_UI)', 0],
      ['/loop_toggle', 0, [true], 'Session:get_play_loop()', 'Session:request_play_loop(false, true)', 0],
      ['/transport_speed', 0, [0.5], 'Session:transport_rolling()', 'Session:request_stop(false, false, ARDOUR.TransportRequestSource.TRS_UI)', 0],
    ];
    const page = await watchArdour(
      stage,
      url,
      steps.map(([path]) => path),
    );
    await expect
      .poll(page.now)
      .toEqual(Object.fromEntries(steps.map(([path, first]) => [path, first])));
    await page.write('/loop_location', [0, 480_000]);

    for (const [path, , values, isWritten, change, changed] of steps) {
      await page.write(path, ...values);
      await expect.poll(page.now).toMatchObject({ [path]: Number(values.at(-1)) });
      expect(await ardour.lua(isWritten), path).toBe(true);
      await ardour.lua(change);
      await expect.poll(page.now, { intervals: [50] }).toMatchObject({ [path]: changed });
    }
    await expect(page.write('/strip/pan_stereo_width/1', 0.5)).rejects.toThrow('This strip has no');
  });
}
