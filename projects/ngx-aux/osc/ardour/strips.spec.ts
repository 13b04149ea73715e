import { simulatedTrack } from '../../../devices/simulated-ardour';
import { pass, studio, useSimulatedTime } from './spec-support/studio';

useSimulatedTime();

type Daw = ReturnType<typeof studio>['daw'];

const vca = () => ({ ...simulatedTrack('VCA'), isVca: true });

it('counts the strips through a rename, a save, new and removed tracks', async () => {
  const { daw, follow } = studio(100);
  const count = follow('/strip/count');
  for (const change of [
    () => daw.rename(daw.tracks[1], 'Tuba'),
    () => daw.save(),
    () => daw.arrange([...daw.tracks, vca()]),
    () => daw.arrange(daw.tracks.slice(2)),
    () => daw.arrange([]),
    () => daw.arrange([simulatedTrack('First')]),
  ]) {
    await pass(1000);
    change();
  }
  await pass(1000);
  expect(count()).toEqual([3, 4, 2, 0, 1]);
});

it('finds the count and the names when the news of a change is lost', async () => {
  const { daw, net, follow, unheard, loseNext } = studio(100);
  const [count, name] = [follow('/strip/count'), follow('/strip/name/2')];
  for (const change of [
    () => daw.arrange([...daw.tracks, simulatedTrack('Voice')]),
    () => daw.arrange(daw.tracks.slice(0, 2)),
    () => daw.rename(daw.tracks[1], 'Tuba'),
  ]) {
    await pass(5000);
    unheard(change);
  }
  net.loses = () => true;
  daw.arrange([...daw.tracks, vca()]);
  await pass(3000);
  // The list's last entry, too.
  loseNext('/strip/3', false);
  await pass(5000);
  expect([count(), name()]).toEqual([
    [3, 4, 2, 3],
    ['Bass', 'Tuba'],
  ]);
});

describe('a hand on strip 2', () => {
  async function dragThrough(change: (it: ReturnType<typeof studio>) => void) {
    const it = studio(200);
    const gain = it.parameters.get<number>('daw:/strip/gain/2');
    it.follow('/strip/gain/2');
    await pass(2000);
    const hand = gain.grab();
    hand.move(-5);
    await pass(500);
    change(it);
    await pass(2000);
    const isHeld = gain.held();
    hand.move(-9);
    hand.release();
    await pass(5000);
    return { isHeld, gains: it.daw.tracks.map(({ controls }) => controls['gain']) };
  }
  const insert = (daw: Daw) => daw.arrange([simulatedTrack('Top'), ...daw.tracks]);

  it.each<[string, (daw: Daw) => void, number[]]>([
    ['put in', insert, [0, 0, -5, 0]],
    ['moved', (daw) => daw.arrange([1, 0, 2].map((index) => daw.tracks[index])), [-5, 0, 0]],
    ['removed', (daw) => daw.arrange(daw.tracks.slice(1)), [-5, 0]],
  ])('is let go when a track is %s, even unheard', async (_, change, gains) => {
    expect(await dragThrough(({ daw }) => change(daw))).toEqual({ isHeld: false, gains });
    expect(await dragThrough(({ daw, unheard }) => unheard(() => change(daw)))).toEqual({
      isHeld: false,
      gains,
    });
  });

  it.each<[string, (daw: Daw) => void]>([
    ['a rename', (daw) => daw.rename(daw.tracks[1], 'Tuba')],
    ['a save', (daw) => daw.save()],
    ['a change behind it', (daw) => daw.arrange([...daw.tracks.slice(0, 2), vca()])],
    [
      'a rename, and then a change of colour',
      (daw) => (daw.rename(daw.tracks[1], 'Tuba'), daw.arrange(daw.tracks)),
    ],
  ])('stays through %s', async (_, change) => {
    expect(await dragThrough(({ daw }) => change(daw))).toEqual({
      isHeld: true,
      gains: [0, -9, 0],
    });
  });

  it('does not have its lost write sent again to another track', async () => {
    const { daw, write, follow, loseNext } = studio(200);
    follow('/strip/gain/2');
    await pass(2000);
    loseNext('/strip/gain/2', true);
    const outcome = write('/strip/gain/2', -5);
    await pass(20);
    insert(daw);
    await pass(10_000);
    expect(await outcome).not.toBe('done');
    expect(daw.tracks.map(({ controls }) => controls['gain'])).toEqual([0, 0, 0, 0]);
  });
});

it('heals lost reports exactly, and changes nothing by asking', async () => {
  const { daw, follow, unheard } = studio();
  const [track] = daw.tracks;
  Object.assign(track.controls, { gain: -10.4691234, trimdB: 7.7654321 });
  await pass(1000);
  const [gain, trim, mute] = ['gain', 'trimdB', 'mute'].map((name) => follow(`/strip/${name}/1`));
  await pass(10_000);
  unheard(() => Object.assign(track.controls, { gain: -200, trimdB: -3.3, mute: 1 }));
  await pass(5000);
  expect([gain(), trim(), mute()]).toEqual([
    [Math.fround(-10.4691234), -200],
    [Math.fround(7.7654321), Math.fround(-3.3)],
    [0, 1],
  ]);
});

it('writes a width as it is read, and only its writer hears that a strip has none', async () => {
  const { daw, follow, write, openPage, errors } = studio();
  const warn = jest.spyOn(console, 'warn');
  daw.tracks[0].controls['pan_stereo_width'] = 1;
  openPage('other');
  const [stereo, mono] = [1, 2].map((strip) => follow(`/strip/pan_stereo_width/${strip}`, 'other'));
  await pass(1000);
  const outcomes = [1, 2].map((strip) => write(`/strip/pan_stereo_width/${strip}`, 0.5));
  await pass(10_000);
  expect(await Promise.all(outcomes)).toEqual(['done', expect.stringContaining('has no')]);
  expect([stereo(), mono().filter((it) => it !== undefined)]).toEqual([[1, 0.5], []]);
  expect([errors, warn.mock.calls]).toEqual([[], []]);
});

it('fails a strip that is not there, without filling the log with warnings', async () => {
  const { daw, follow, errors } = studio();
  await pass(1000);
  follow('/strip/meter/9');
  follow('/strip/gain/9');
  await pass(30_000);
  expect(errors).toEqual(Array(2).fill(expect.stringContaining('Ardour has no strip')));
  expect(daw.log).not.toContain('No such strip');
});

describe('a send', () => {
  async function withSends() {
    const it = studio(100);
    const sends = (it.daw.tracks[0].sends = [
      { to: 'Bass', gain: -10, enable: 1 },
      { to: 'Keys', gain: -20, enable: 1 },
    ]);
    it.daw.tracks.push(vca());
    await pass(1000);
    return { ...it, sends };
  }

  it('is read, written and followed', async () => {
    const { sends, follow, write } = await withSends();
    const values = ['send/gain/1/1', 'send/enable/1/2', 'sends/1', 'sends/4'].map((path) =>
      follow(`/strip/${path}`),
    );
    await pass(500);
    const outcomes = [write('/strip/send/gain/1/1', 40), write('/strip/send/enable/1/2', false)];
    await pass(5000);
    sends[0].gain = -3.3;
    await pass(700);
    expect(await Promise.all(outcomes)).toEqual(['done', 'done']);
    expect(values.map((value) => value())).toEqual([
      [-10, 6.0206, -3.3].map(Math.fround),
      [1, 0],
      [['Bass', 'Keys']],
      [[]],
    ]);
  });

  it('lets go of a hand when its number goes to another send', async () => {
    const { sends, follow, parameters } = await withSends();
    const level = follow('/strip/send/gain/1/1');
    await pass(500);
    const hand = parameters.get<number>('daw:/strip/send/gain/1/1').grab();
    sends.shift();
    await pass(700);
    hand.move(0);
    await pass(1000);
    expect([level(), sends[0].gain]).toEqual([[-10, -20], -20]);
  });
});
