import { scaleOf } from 'ngx-aux';
import { OscProfile, ardour } from '../public-api';
import { pass, studio, useSimulatedTime } from './spec-support/studio';

useSimulatedTime();

it.each([
  ['/position/smpte', '/transport_frame'],
  ['/strip/signal/1', '/strip/meter/1'],
  ['/strip/send/gain/1', 'STRIP/SEND'],
  ['/strip/gain/0', 'counted from 1'],
  ['/select/send_gain/1', '/strip/send/gain/1/1'],
])('says at once that %s cannot be read', async (path, advice) => {
  const { follow, errors } = studio();
  await pass(100);
  follow(path);
  await pass(100);
  expect(errors).toEqual([expect.stringContaining(advice)]);
});

it.each([
  ['/set_surface/gainmode', 1, 'would undo that'],
  ['/strip/name/1', 909, 'Write text'],
  ['/strip/meter/1', 0, 'cannot be written'],
  ['/strip/send/gain/1/1', false, 'not "off" here'],
  ['/strip/send/gain/1/1', 'loud', 'Write a number'],
  ['/rec_enable_toggle', 'false', 'Write a number'],
])('refuses to write %s as %j', async (path, value, advice) => {
  const { write } = studio();
  await pass(100);
  const outcome = write(path, value);
  await pass(100);
  expect(await outcome).toContain(advice);
});

it('takes a name as a list of one text, and anything at an unlisted name', async () => {
  const { daw, write, follow } = studio();
  const names = follow('/strip/name/1');
  await pass(100);
  const outcomes = [write('/strip/name/1', ['Snare']), write('/marker/name', ['Verse', 2])];
  await pass(5000);
  expect(await Promise.all(outcomes)).toEqual(['done', 'done']);
  expect(names().at(-1)).toBe('Snare');
  expect(daw.heard).toContainEqual(expect.objectContaining({ args: ['Verse', 2] }));
});

it('sends what it does not list once, and warns once of what looks misspelt', async () => {
  const warn = jest.spyOn(console, 'warn').mockImplementation(() => undefined);
  const { daw, write } = studio(100);
  const known = ['/undo', '/access_action/Common/Save', '/select/eq_gain/1', '/strip/db_delta/1'];
  const paths = [...known, '/strip/gian/1', '/strip/gian/1', '/transport_paly', '/stirp/gain/1'];
  await pass(1000);
  const outcomes = paths.map((path) => write(path, 1));
  await pass(5000);
  expect(new Set(await Promise.all(outcomes))).toEqual(new Set(['done']));
  const heard = daw.heard.map(({ address }) => address);
  expect(heard.filter((address) => paths.includes(address)).sort()).toEqual([...paths].sort());
  expect(warn.mock.calls.map(([text]) => /mean "(.*)"/.exec(text)?.[1]).sort()).toEqual([
    '/strip/gain/1',
    '/strip/gain/1',
    '/transport_play',
  ]);
});

describe('a description', () => {
  const profile = (ardour() as () => OscProfile)();
  const scale = (path: string) => scaleOf<number>(profile.describe!(path)!);

  it("has Ardour's law and silence for gains and meters", () => {
    for (const path of ['/strip/gain/1', '/master/gain', '/strip/send/gain/1/2']) {
      const gain = scale(path);
      expect([gain.toPosition(0), gain.toPosition(-10.47)]).toEqual([
        expect.closeTo(0.7818, 3),
        expect.closeTo(0.5, 2),
      ]);
      // As Ardour's own Mackie surface has it.
      expect(gain.fromPosition(4912 / 16_383)).toBeCloseTo(-21.7514, 3);
      expect([gain.fromDevice(-200), gain.toDevice(-Infinity)]).toEqual([-Infinity, -200]);
    }
    expect(scale('/strip/meter/1').fromDevice(-193)).toBe(-Infinity);
  });

  it('has right on the right, and a mute that silences its strip', () => {
    expect(scale('/strip/pan_stereo_position/3').toDevice(100)).toBe(0);
    const mute = profile.describe!('/strip/mute/3');
    expect(mute).toMatchObject({ type: 'switch', silent: 1, strip: '3', name: 'Strip 3 mute' });
    expect(profile.describe!('/strip/mute/3')).toBe(mute);
    expect(profile.describe!('/strip/gian/3')).toBeUndefined();
  });

  it('is valid for each address that the manual lists', () => {
    const paths = `/strip/trimdB/1 /strip/pan_stereo_width/1 /strip/solo/1 /strip/solo_iso/1
      /strip/recenable/1 /strip/name/1 /strip/fader/1 /strip/send/enable/1/1 /strip/count /monitor/dim
      /select/mute /master/meter /transport_play /transport_stop /transport_speed /transport_frame
      /rec_enable_toggle /record_tally /loop_toggle /toggle_click /click/level /goto_start /session_name`;
    for (const path of paths.split(/\s+/)) expect(scale(path).description.name).toBeTruthy();
  });
});
