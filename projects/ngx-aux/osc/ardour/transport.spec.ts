import { pass, studio, useSimulatedTime } from './spec-support/studio';

useSimulatedTime();

describe.each(['/rec_enable_toggle', '/toggle_click'])('%s on a simulated Ardour', (path) => {
  async function start(roundTrip: number) {
    const it = studio(roundTrip);
    const seen = it.follow(path);
    await pass(4000);
    const flips = () => it.daw.heard.filter(({ address }) => address === path).length;
    return { ...it, seen, flips };
  }

  it.each([
    [[true, true], 1],
    [[false], 0],
    [[true, false], 2],
    [[true, false, false, true], 3],
  ])('ends as the last of %j, written within one round trip', async (values, count) => {
    const { daw, write, seen, flips } = await start(800);
    const outcomes = [];
    for (const value of values) {
      outcomes.push(write(path, value));
      await pass(100);
    }
    await pass(8000);
    expect(new Set(await Promise.all(outcomes))).toEqual(new Set(['done']));
    const last = Number(values.at(-1));
    expect([daw.toggles[path], seen().at(-1), flips()]).toEqual([last, last, count]);
  });

  it('leaves a change alone that is made in Ardour just after', async () => {
    const { daw, write, seen } = await start(100);
    for (const value of [true, true, false]) {
      void write(path, value);
      await pass(200);
    }
    await pass(500);
    daw.flip(path);
    await pass(5000);
    expect([daw.toggles[path], seen()]).toEqual([1, [0, 1, 0, 1]]);
  });

  it.each([0, 800])('ends as written when a flip or its report is lost, at %i ms', async (ms) => {
    const { daw, write, seen, loseNext, flips } = await start(ms);
    for (const [value, isToArdour] of [
      [1, true],
      [0, false],
    ] as const) {
      loseNext(path, isToArdour);
      const outcome = write(path, value);
      await pass(12_000);
      expect([await outcome, daw.toggles[path], seen().at(-1)]).toEqual(['done', value, value]);
    }
    // The lost one was never heard, and none was made in vain.
    expect(flips()).toBe(2);
  });

  it.each([500, 1200, 1900])('is not flipped back by a flip that is %i ms late', async (delay) => {
    const { daw, write, seen, loseNext, flips } = await start(100);
    loseNext(path, true);
    const outcome = write(path, true);
    await pass(delay);
    daw.take({ address: path, types: 'f', args: [1] });
    await pass(8000);
    expect([await outcome, daw.toggles[path], seen(), flips()]).toEqual(['done', 1, [0, 1], 1]);
  });
});

it('never flips recording by an old state, though nothing is bound to it', async () => {
  const { daw, write, unheard } = studio();
  await pass(1000);
  unheard(() => daw.flip('/rec_enable_toggle'));
  await pass(1500);
  const outcome = write('/rec_enable_toggle', true);
  await pass(3000);
  expect([await outcome, daw.heard.some((it) => it.address === '/rec_enable_toggle')]).toEqual([
    'done',
    false,
  ]);
});

it('plays and stops by one switch, and finds a start that it did not hear of', async () => {
  const { daw, write, follow, unheard } = studio(100);
  const [play, stop] = [follow('/transport_play'), follow('/transport_stop')];
  for (const step of [
    () => write('/transport_play', true),
    () => write('/transport_stop', false),
    () => write('/transport_play', false),
    () => unheard(() => daw.roll(1)),
  ]) {
    await pass(1000);
    void step();
  }
  await pass(5000);
  expect([play(), stop()]).toEqual([
    [0, 1, 0, 1],
    [1, 0, 1, 0],
  ]);
});

it('never sends a speed again, which could start the transport long after', async () => {
  const { daw, write, follow, loseNext } = studio(800);
  follow('/transport_speed');
  await pass(3000);
  loseNext('/set_transport_speed', true);
  const outcome = write('/transport_speed', 0.5);
  await pass(10_000);
  expect(await outcome).toContain('keeps 0');
  expect(daw.heard.map(({ address }) => address)).not.toContain('/set_transport_speed');
});

it.each([
  ['/strip/send/gain/1/9', 'Strip 1 has no send 9'],
  ['/strip/gain/99', 'no strip 99'],
])('says soon that it lacks %s, and then refuses a write at once', async (path, reason) => {
  const { write, follow, errors } = studio();
  follow(path);
  await pass(3500);
  expect([errors, await write(path, 0)]).toEqual([
    [expect.stringContaining(reason)],
    expect.stringContaining(reason),
  ]);
});
