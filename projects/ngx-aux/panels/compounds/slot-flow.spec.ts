import { BehaviorSubject } from 'rxjs';
import { manualValue } from '../../spec-support/desk';
import { compound } from '../spec-support/manifests';
import { mountPanels, pause } from '../spec-support/panel';

const PANEL = '<aux-panel [manifest]="manifest" [auxConnect]="{ gain: device.to }" />';

/** Knobs from -60 to 12 around the slot `gain`. */
const knobs = (ids: string, connections: unknown[], inits = {}, artifactId = 'x-strip') =>
  compound(artifactId, {
    slots: ['gain'],
    members: Object.fromEntries([...ids].map((id) => [id, 'aux-knob'])),
    connections,
    inits: {
      ...Object.fromEntries([...ids].map((id) => [`${id}:min`, -60])),
      ...Object.fromEntries([...ids].map((id) => [`${id}:max`, 12])),
      ...inits,
    },
  });
const bothWays = (id: string, hookFunction?: string) => [
  `gain > ${id}:value`,
  [`${id}:value > gain`, { hookFunction }],
];

function drag(widget: any, value: number) {
  widget.set('interacting', true);
  widget.userset('value', value);
  widget.set('interacting', false);
}

describe("what a member sends to its compound's slot", () => {
  it.each(['half', 'halfLater', 'function (value, next) { next(value / 2); }; // Halves.'])(
    'does not come back through the hook %s',
    async (hook) => {
      const device = manualValue(-20);
      const strip = knobs('a', bothWays('a', hook));
      const { member, errors } = await mountPanels(PANEL, { device }, strip);
      await pause(20);
      expect([member('a').get('value'), device.written]).toEqual([-20, []]);
      drag(member('a'), -30);
      await pause(20);
      expect([member('a').get('value'), device.written, errors]).toEqual([-30, [-15], []]);
    },
  );

  it("reaches the others if it is the user's move, and their answers are not sent", async () => {
    const device = manualValue(-20);
    const inner = knobs('abc', [
      ...bothWays('a'),
      ...bothWays('b', 'half'),
      ...bothWays('c', 'halfLater'),
    ]);
    const outer = compound('x-outer', {
      slots: ['gain'],
      members: { inner: 'x-strip' },
      connections: ['gain > inner:gain', 'inner:gain > gain'],
    });
    const { member, errors } = await mountPanels(PANEL, { device }, outer, inner);
    drag(member('a'), -40);
    await pause(20);
    expect([...'abc'].map((id) => member(id).get('value'))).toEqual([-40, -40, -40]);
    expect([device.written, errors]).toEqual([[-40], []]);
  });

  it('does not come back by way of other members', async () => {
    const device = manualValue(-20);
    const route = [
      'gain > i:value',
      'i:value > a:value',
      ['a:value > o:value', { hookFunction: 'half' }],
      'o:value > gain',
    ];
    const { member, errors } = await mountPanels(PANEL, { device }, knobs('iao', route));
    drag(member('a'), -50);
    await pause(20);
    expect([member('a').get('value'), device.written, errors]).toEqual([-50, [-25], []]);
    expect(member('i').get('value')).toBe(-25);
  });

  it('goes outward only if it came from an init or a connection', async () => {
    const seen: unknown[] = [];
    const strip = knobs('abc', [...bothWays('a'), ...bothWays('b'), 'c:value > a:value'], {
      'a:value': -9,
    });
    const { member } = await mountPanels(
      '<aux-panel [manifest]="manifest" [auxObserveAll]="{ gain: sink }" />',
      { sink: { next: (value: unknown) => seen.push(value) } },
      strip,
    );
    member('c').set('value', -3);
    expect([seen, member('b').get('value')]).toEqual([[-9, -3], 0]);
  });

  it('gives way to a device that repeats its value', async () => {
    const device = manualValue(-20);
    const { member } = await mountPanels(PANEL, { device }, knobs('a', bothWays('a')));
    member('a').set('value', -3);
    device.reports.next(-20);
    expect([member('a').get('value'), device.written]).toEqual([-20, []]);
  });

  it('is put back by auxIntercept to what the slot was given', async () => {
    const { member } = await mountPanels(
      '<aux-panel [manifest]="manifest" [auxBind]="{ gain: -20 }" [auxIntercept]="{ gain: sink }" />',
      { sink: () => undefined },
      knobs('a', bothWays('a', 'half')),
    );
    drag(member('a'), -40);
    await pause();
    expect(member('a').get('value')).toBe(-20);
  });
});

describe('a hand on a member', () => {
  const pair = compound('x-pair', {
    slots: ['gain', 'pan'],
    members: { gain: 'aux-knob', pan: 'aux-knob' },
    connections: ['gain', 'pan'].flatMap((id) => [`${id} > ${id}:value`, `${id}:value > ${id}`]),
  });
  const around = compound('x-around', {
    slots: ['gain', 'pan'],
    members: { pair: 'x-pair' },
    connections: ['gain', 'pan'].flatMap((id) => [`${id} > pair:${id}`, `pair:${id} > ${id}`]),
  });

  it.each(['auxConnect', 'auxBind'])('holds only its own slots in %s, at any depth', async (it) => {
    const [gain, pan] = [new BehaviorSubject(0.1), new BehaviorSubject(0.1)];
    const { member } = await mountPanels(
      `<aux-panel [manifest]="manifest" [${it}]="{ gain, pan }" />`,
      { gain, pan },
      around,
      pair,
    );
    const shown = () => ['gain', 'pan'].map((id) => member(id).get('value'));
    member('gain').set('interacting', true);
    member('gain').userset('value', 0.5);
    gain.next(0.2);
    pan.next(0.3);
    expect(shown()).toEqual([0.5, 0.3]);
    member('gain').set('interacting', false);
    pan.next(0.4);
    expect(shown()[1]).toBe(0.4);
    await pause(300);
    expect(shown()).toEqual([0.2, 0.4]);
  });

  it('holds a slot that its moves reach through another member, and ends the gesture last', async () => {
    const device = manualValue(-20);
    const log: string[] = [];
    const { member } = await mountPanels(
      `<aux-panel [manifest]="manifest" [auxConnect]="{ gain: { to: device.to, send: 'release' } }"
         (auxGestureStart)="log.push('start')" (auxGestureEnd)="log.push('end ' + device.written)" />`,
      { device, log },
      knobs('ao', ['a:value > o:value', 'o:value > gain']),
    );
    member('a').set('interacting', true);
    member('a').userset('value', -30);
    await pause(300);
    expect(device.written).toEqual([]);
    member('a').set('interacting', false);
    expect(log).toEqual(['start', 'end -30']);
  });
});
