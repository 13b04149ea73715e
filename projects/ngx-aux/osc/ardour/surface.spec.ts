import { pass, studio, useSimulatedTime } from './spec-support/studio';

useSimulatedTime();

describe.each([0, 800, 2400])('a simulated Ardour at %i ms', (roundTrip) => {
  it('is set up once, whatever is lost later, and logs nothing while idle', async () => {
    const { daw, net, follow, errors } = studio(roundTrip);
    const [gain, meter, name] = ['/strip/gain/1', '/strip/meter/1', '/session_name'].map((path) =>
      follow(path),
    );
    await pass(15_000);
    daw.log = [];
    await pass(30_000);
    expect(daw.log).toEqual([]);
    net.loses = () => true;
    await pass(3000);
    net.loses = () => false;
    await pass(10_000);
    expect([daw.setUps, daw.teardowns, errors]).toEqual([1, 0, []]);
    expect([gain(), meter(), name()]).toEqual([[0], [-193], ['Demo']]);
  });

  it('is set up once more after a restart, by one of two pages', async () => {
    const { daw, follow, openPage, errors } = studio(roundTrip);
    daw.tracks[0].meter = -18;
    await pass(300);
    openPage('other');
    const meters = [follow('/strip/meter/1'), follow('/strip/meter/1', 'other')];
    await pass(15_000);
    daw.tracks[0].meter = -193;
    Object.assign(daw, { setUps: 0, teardowns: 0 }).restart();
    await pass(15_000);
    expect(meters.map((meter) => meter())).toEqual(Array(2).fill([-18, -193]));
    expect([daw.setUps, daw.teardowns, errors]).toEqual([1, 0, []]);
  });
});

it.each(['/set_surface/port', '/set_surface', '/set_surface/feedback'])(
  'gets over a lost %s',
  async (address) => {
    const { daw, follow, loseNext } = studio();
    loseNext(address, true);
    const name = follow('/session_name');
    await pass(3000);
    expect([name(), daw.setUps]).toEqual([['Demo'], 1]);
  },
);

it('takes its surface back from another client, and shows none of the made-up values', async () => {
  const { daw, follow } = studio(100);
  const values = ['/strip/gain/1', '/strip/name/1', '/session_name'].map((path) => follow(path));
  await pass(2000);
  daw.loseSurface();
  await pass(1000);
  daw.change(daw.tracks[0], 'gain', -3);
  await pass(100);
  expect(values.map((value) => value())).toEqual([[0, -3], ['Kick'], ['Demo']]);
});

it('leaves the surface alone for a second page, until that needs what has no query', async () => {
  const { daw, follow, openPage } = studio(100);
  Object.assign(daw.tracks[0], { meter: -18 }).controls['gain'] = -7.5;
  await pass(2000);
  openPage('other');
  const [gain, count] = [follow('/strip/gain/1', 'other'), follow('/strip/count', 'other')];
  await pass(10_000);
  expect([gain(), count(), daw.teardowns]).toEqual([[-7.5], [3], 0]);

  const more = ['/strip/meter/1', '/strip/meter/2', '/toggle_click'].map((path) =>
    follow(path, 'other'),
  );
  await pass(30_000);
  expect([more.map((value) => value()), daw.teardowns]).toEqual([[[-18], [-193], [0]], 1]);
});

it('asks again for a first value that was lost and has no query, but not for ever', async () => {
  const { daw, follow, loseNext } = studio();
  loseNext('/toggle_click', false);
  const click = follow('/toggle_click');
  await pass(2000);
  expect([click(), daw.setUps]).toEqual([[0], 2]);
  follow('/toggle_punch_in');
  await pass(60_000);
  expect(daw.setUps).toBe(4);
});
