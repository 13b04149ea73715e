/** @jest-environment node */
import '../../backends/spec-support/in-node';
import { TestBed } from '@angular/core/testing';
import { AuxParameters } from 'ngx-aux';
import { simulatedX32 } from '../../../devices/simulated-x32';
import { bridgeTo, lossyRelay } from '../../../devices/udp';
import { testStore } from '../../backends/spec-support/test-store';
import { eventually } from '../../backends/spec-support/waiting';
import { OscProfile } from '../osc-profile';
import { oscBackend, x32 } from '../public-api';

const BAND = '/ch/01/eq/1';
const [TYPE, F, G, Q] = ['type', 'f', 'g', 'q'].map((field) => `${BAND}/${field}`);
const [KNEE, INSERT] = ['/ch/01/dyn/knee', '/ch/01/insert/sel'];

describe('the types of a write', () => {
  const { types } = x32() as OscProfile;

  it.each<[string, unknown, string]>([
    ['/load', ['scene', 5], 'si'],
    ['/save', ['scene', 5, 'Act 1', ''], 'siss'],
    ['/copy', ['libchan', 1, 2], 'sii'],
    ['/delete', ['snippet', 0], 'si'],
    ['/meters', ['/meters/6', 16], 'si'],
    [BAND, [2, 1, 0, 0.5], 'ifff'],
    [BAND, ['PEQ', 1], 'sf'],
    ['/ch/01/config', ['Kick', 1, 3, 1], 'siii'],
    ['/bus/01/mix/01', [true, 1, 0, 3], 'iffi'],
    ['/dca/1', [1, 1], 'if'],
    ['/ch/01/dyn/ratio', '2.0', 's'],
    ['/ch/01/dyn/ratio', 2, 'i'],
    ['/config/osc/f1', 1, 'f'],
    ['/config/solo/sourcetrim', 1, 'f'],
    ['/config/solo/dimatt', 0, 'f'],
    ['/config/solo/delaytime', 0, 'f'],
    ['/config/tape/gainR', 1, 'f'],
    ['/-prefs/ledbright', 1, 'f'],
    ['/-prefs/rta/decay', 1, 'f'],
    ['/-prefs/lampon', 1, 'i'],
    ['/-urec/marker/001/time', 1, 'i'],
    ['/rtn/1/preamp/rtntrim', 1, 'f'],
    ['/lr/geq/1k25', 1, 'f'],
  ])('%s takes %j as %s', (path, value, wanted) => {
    expect(types!(path, value, undefined)).toBe(wanted);
  });

  it("rounds no level of an X Air's node, whose fields are in another order", () => {
    expect(types!('/ch/01/mix/01', [0.7], undefined)).toBe('f');
    expect(types!('/ch/01/mix/01', [1, 0, 3, 0.5], 'fiif')).toBeUndefined();
  });

  it('loads no scene for false, and sends no name that the desk lacks', () => {
    expect(() => types!('/load', ['scene', false], undefined)).toThrow('would run it with 0');
    expect(() => types!(TYPE, 'Bell', 'i')).toThrow('one of LCut, LShv, PEQ');
  });
});

it('knows a whole band by its fields, where a desk answers for one', () => {
  const took = (reported: unknown) =>
    (x32() as OscProfile).took!(BAND, ['PEQ', 0.501, 7, 0], reported);
  expect([[2, 0.5, 1, 0], [2, 0.51, 1, 0], [3, 0.5, 1, 0], 2].map(took)).toEqual([
    true,
    false,
    false,
    false,
  ]);
});

describe('on a simulated desk', () => {
  let close: () => unknown;

  afterEach(async () => {
    TestBed.resetTestingModule();
    await close();
  });

  async function connect() {
    const values = { [TYPE]: 0, [F]: 0.5, [G]: 0.5, [Q]: 0, [KNEE]: 0, [INSERT]: 0 };
    const desk = await simulatedX32(values);
    const relay = await lossyRelay(desk.port);
    const bridge = await bridgeTo(relay.port);
    close = () => Promise.all([bridge.close(), relay.close(), desk.close()]);
    const world = testStore({ it: oscBackend({ url: bridge.url, device: x32() }) });
    const live = async (path: string) => {
      const { value } = world.watch(`it:${path}`);
      await eventually(() => expect(value.status()).toBe('live'));
      return value;
    };
    await world.store.waitForBackend('it');
    return { ...world, desk, relay, live };
  }

  it("writes a parameter in the desk's units, while the store keeps positions", async () => {
    const { desk, live } = await connect();
    const [position, gain] = [await live(G), TestBed.inject(AuxParameters).get(`it:${G}`)];
    await gain.set(7.4);
    expect([desk.writesTo(G), position.value, gain.value()]).toEqual([[0.75], 0.75, 7.5]);
  });

  it.each([
    [true, [0, 0.2]],
    [false, [0.09, 0.29]],
  ])('sends a write between two steps once, whether the desk rounds (%s)', async (rounds, kept) => {
    const { desk, live } = await connect();
    desk.rounds = rounds;
    const knee = await live(KNEE);
    expect([await knee.set(0.09), await knee.set(0.29)]).toEqual(kept.map(Math.fround));
    expect(desk.writesTo(KNEE)).toHaveLength(2);
  });

  it('does not take a lost write of one step for rounding', async () => {
    const { relay, live } = await connect();
    const frequency = await live(F);
    relay.loses = (packet, isToDevice) => isToDevice && packet.includes(',f');
    await expect(frequency.set(0.505)).rejects.toThrow('The device keeps 0.5.');
  });

  it.each([
    [TYPE, 'VEQ', 3],
    [INSERT, 'FX1R', 2],
  ])('writes %s by the name %s', async (path, name, index) => {
    const { desk, live } = await connect();
    await expect((await live(path)).set(name)).resolves.toBe(index);
    expect(desk.writesTo(path)).toEqual([name]);
  });

  it('writes a whole band, though the desk gives no answer there', async () => {
    const { desk, store } = await connect();
    await store.set(`it:${BAND}`, [2, 1, 0.25, 1]);
    expect([TYPE, F, G, Q].map(desk.read)).toEqual([2, 1, 0.25, 1]);
  });

  it("reads a node's text at its own path, or at /node after asking there", async () => {
    const { store, watch, live } = await connect();
    expect((await live(`/node${F}`)).value).toBe(`${F} 0.5\n`);
    const { seen } = watch('it:/node');
    await store.set('it:/node', Q.slice(1));
    await eventually(() => expect(seen).toContain(`${Q} 0\n`));
  });
});
