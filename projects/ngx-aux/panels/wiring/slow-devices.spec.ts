// Cycles in which something answers late, in simulated time.
import { TestBed } from '@angular/core/testing';
import { AuxStore, Backend, ValueObserver, provideAuxBackends } from 'ngx-aux/backends';
import { manualValue, useWarnings } from '../../spec-support/desk';
import { wait } from '../../spec-support/mount';
import { compound } from '../spec-support/manifests';
import { mountPanels, pause } from '../spec-support/panel';
import '../spec-support/slow-element';

customElements.define(
  'plain-element',
  class extends HTMLElement {
    value = 0;
  },
);

afterEach(() => jest.useRealTimers());

const connection = (source: string, destination: string, more = '') =>
  `<cubx-core-connections>
     <cubx-core-connection connection-id="${destination}" source="${source}" destination="${destination}" ${more} />
   </cubx-core-connections>`;

async function mount(template: string, ...compounds: object[]) {
  const mounted = await mountPanels(template, {}, ...compounds);
  jest.useFakeTimers({ doNotFake: ['queueMicrotask', 'nextTick'] });
  return mounted;
}

/** A tag with its attributes, the slot that takes values, and the one that gives them. */
type End = [tag: string, input: string, output: string];

const KNOB: End = ['aux-knob min="-60" max="12"', 'value', 'value'];
const SLOW: End[] = [20, 800].flatMap((delay) =>
  ['', 'rounds'].flatMap((rounds): End[] => [
    [`slow-element delay="${delay}" ${rounds}`, 'value', 'value'],
    [`slow-element delay="${delay}" ${rounds} eager`, 'value', 'value'],
    [`slow-element delay="${delay}" ${rounds}`, 'target', 'actual'],
  ]),
);
SLOW.push(
  ['slow-element updates', 'value', 'value'],
  ['slow-element updates rounds', 'value', 'value'],
  ['slow-element updates eager', 'value', 'value'],
);

/** Joins each to the next, and the last to the first. */
async function ring(ends: End[], more: string[] = []) {
  const tags = ends.map(([tag, , output], index) => {
    const next = (index + 1) % ends.length;
    const onward = connection(output, `e${next}:${ends[next][1]}`, more[index]);
    return `<${tag} id="e${index}">${onward}</${tag.split(' ')[0]}>`;
  });
  const { find, errors } = await mount(tags.join(''));
  const elements = ends.map((_, index) => find(`#e${index}`));
  const write = (index: number, value: number) => {
    const element = elements[index];
    if (element.auxWidget) element.auxWidget.userset('value', value);
    else element[ends[index][1]] = value;
  };
  const values = () => elements.map((it) => it.auxWidget?.get('value') ?? it.actual);
  return { elements, errors, write, values };
}

const WRITES = [
  [-10],
  [-10, -20],
  [-10.4, -20],
  [-10, -20.4],
  [-10, -20, -10],
  Array.from({ length: 30 }, (_, step) => -step * 0.7),
];

async function expectRest(ends: End[], more?: string[]) {
  const { write, values, errors } = await ring(ends, more);
  const rounds = ends.some(([tag]) => tag.includes('rounds'));
  const outcomes = [];
  let offset = 0;
  for (const index of [0, 1]) {
    for (const gap of [0, 15, 300]) {
      for (const run of WRITES) {
        offset = (offset + 1) % 7;
        for (const value of run) {
          write(index, value - offset);
          await wait(gap);
        }
        await wait(12_000);
        const last = run.at(-1)! - offset;
        // Where a report has to be written back, it may cross a write that no connection knows of.
        const mayCross =
          ends.length > 2 ? index > 0 : ends[index][1] === 'target' && run.length > 2;
        const end = mayCross ? values()[0] : last;
        const isAtLast = values().every((it) => Math.abs(it - end) <= (rounds ? 0.5 : 0));
        if (!isAtLast || jest.getTimerCount() > 0)
          outcomes.push(JSON.stringify({ index, gap, last, of: run.length, values: values() }));
      }
    }
  }
  expect([outcomes, errors]).toEqual([[], []]);
}

describe('a cycle rests at the last value', () => {
  it.each(SLOW)('between a knob and <%s> by %s', (...end) => expectRest([KNOB, end]));

  it.each(SLOW)('between two of <%s> by %s', (...end) => expectRest([end, end]));

  it.each(SLOW)('among a knob, a device that rounds and <%s> by %s', (...end) =>
    expectRest([KNOB, end, ['slow-element rounds', 'value', 'value']]),
  );

  it.each([
    [['hook-function="slowly"', '']],
    [['hook-function="slowly"', 'hook-function="slowly"']],
  ])('between two knobs with the hooks %j', (hooks) => expectRest([KNOB, KNOB], hooks));
});

it('moves no knob back to a late answer, and sends a device each value once', async () => {
  const { elements, write } = await ring([KNOB, ['slow-element', 'value', 'value']]);
  const [knob, slow] = elements;
  const shown = new Set();
  write(0, -10);
  write(0, -20);
  knob.auxWidget.on('set_value', (value: number) => void shown.add(value));
  await wait(5000);
  expect([[...shown].filter((it) => it !== -20), slow.sent]).toEqual([[], [-10, -20]]);
  write(1, -30);
  write(1, -40);
  await wait(5000);
  expect([knob.auxWidget.get('value'), slow.sent]).toEqual([-40, [-10, -20, -30, -40]]);
});

it('gives a knob that is let go no answer from the middle of its drag', async () => {
  const { elements, write, values } = await ring([KNOB, KNOB], ['hook-function="slowly"']);
  elements[0].auxWidget.set('interacting', true);
  write(0, -10);
  await wait(250);
  write(0, -20);
  elements[0].auxWidget.set('interacting', false);
  await wait(5000);
  expect(values()).toEqual([-20, -20]);
});

it('gives a knob the late correction that its last moves only repeat', async () => {
  const coarse: End = [`${KNOB[0]} snap="10"`, 'value', 'value'];
  const { write, values } = await ring([KNOB, coarse], ['', 'hook-function="slowly"']);
  for (const value of [-19, -21, -22]) write(0, value);
  await wait(1000);
  expect(values()).toEqual([-20, -20]);
});

it('ends at the value of an element that never takes the new one', async () => {
  const { elements, write, values } = await ring([KNOB, ['slow-element', 'value', 'value']]);
  elements[1].send = () => undefined;
  write(0, -10);
  await wait(5000);
  expect(values()).toEqual([0, 0]);
});

it('takes no change of an ordinary element for an answer because it had that value before', async () => {
  const strip = compound('x-strip', {
    slots: ['gain'],
    members: { m: 'plain-element' },
    connections: ['gain > m:value', 'm:value > gain'],
  });
  const device = manualValue(1);
  const { find } = await mountPanels(
    '<aux-panel [manifest]="manifest" [auxConnect]="{ gain: device.to }" />',
    { device },
    strip,
  );
  device.reports.next(2);
  for (const value of [1, 2, 1, 2, 1, 2]) {
    Object.assign(find('plain-element'), { value }).dispatchEvent(new Event('change'));
    device.reports.next(value);
    await pause(60);
  }
  expect(device.written).toEqual([1, 2, 1, 2, 1, 2]);
});

it.each([
  ['repeats its values', 'repeated-values', 'value', 'value'],
  ['never settles', 'hook-function="half"', 'value', 'value'],
  ['never settles in two slots', 'hook-function="half"', 'target', 'actual'],
])('stops a slow cycle that %s, and says so', async (_, more, input, output) => {
  const { write, errors } = await ring([KNOB, ['slow-element', input, output]], [more, more]);
  write(0, -10);
  await wait(60_000);
  expect([errors[0], jest.getTimerCount()]).toEqual([expect.stringContaining('in a cycle'), 0]);
});

describe.each([
  [20, false],
  [800, false],
  [800, true],
])('addresses on a device that echoes after %d ms (rounding: %s)', (delay, rounds) => {
  let written: string[];

  // The library advises `confirm: 'report'` for such a device, and must not loop without it.
  useWarnings();

  beforeEach(() => {
    const observers = new Map<string, ValueObserver>();
    const backend: Backend = {
      observe: (path, observer) => (observers.set(path, observer), observer.next(0)),
      set(path, value: any) {
        written.push(`${path} ${value}`);
        setTimeout(() => observers.get(path)?.next(rounds ? Math.round(value) : value), delay);
      },
    };
    written = [];
    TestBed.configureTestingModule({ providers: [provideAuxBackends({ it: backend })] });
  });

  const strip = (member: string, hookFunction?: string) =>
    compound('x-strip', {
      slots: ['a', 'b'],
      members: { m: member },
      connections: ['a', 'b'].flatMap((slot) => [
        [`${slot} > m:value`, { hookFunction }],
        [`m:value > ${slot}`, { hookFunction }],
      ]),
      inits: member === 'aux-knob' ? { 'm:min': -60 } : {},
    });
  const PANEL = `<aux-panel [manifest]="manifest" [auxConnect]="{ a: 'it:a', b: 'it:b' }" />`;
  const knobs = (more = '') =>
    ['ab', 'ba']
      .map(
        ([id, other]) =>
          `<${KNOB[0]} id="${id}" [auxConnect]="{ value: 'it:${id}' }">${connection('value', `${other}:value`, more)}</aux-knob>`,
      )
      .join('');

  it.each([
    ['connected knobs', knobs()],
    ['knobs that are connected by slow hooks', knobs('hook-function="slowly"')],
    ['slots of one knob', PANEL, strip('aux-knob')],
    ['slots with slow hooks', PANEL, strip('aux-knob', 'slowly')],
    ['slots of a slow member', PANEL, strip('slow-element')],
  ] as [string, string, object?][])('get no writes from %s', async (_, template, ...compounds) => {
    const { find, errors } = await mount(template, ...(compounds as object[]));
    await wait(5000);
    const store = TestBed.inject(AuxStore);
    for (const value of [-10, -20.25]) void store.set('it:a', value);
    await wait(20_000);
    const shown = find('aux-knob')?.auxWidget.get('value') ?? find('slow-element').value;
    expect([written, shown, errors, jest.getTimerCount()]).toEqual([
      ['a -10', 'a -20.25'],
      rounds ? -20 : -20.25,
      [],
      0,
    ]);
  });

  it('get no write from a slow member that is given its old value on the way', async () => {
    const { find } = await mount(PANEL, strip('slow-element'));
    await wait(5000);
    for (const value of [-10, 0, -20]) void TestBed.inject(AuxStore).set('it:a', value);
    await wait(20_000);
    expect([written, find('slow-element').value]).toEqual([['a -10', 'a 0', 'a -20'], -20]);
  });

  it('come to rest with a slow member that shows each value at once', async () => {
    const { find } = await mount(PANEL, strip('slow-element'));
    find('slow-element').setAttribute('eager', '');
    await wait(5000);
    for (const value of [-10, -20]) void TestBed.inject(AuxStore).set('it:a', value);
    await wait(20_000);
    const ends = [TestBed.inject(AuxStore).get('it:a'), find('slow-element').value];
    expect([ends, jest.getTimerCount()]).toEqual([[-20, -20], 0]);
  });

  it("get a user's moves through slow hooks once", async () => {
    const { member, errors } = await mount(PANEL, strip('aux-knob', 'slowly'));
    await wait(5000);
    for (const value of [-10, -20]) {
      member('m').userset('value', value);
      await wait(50);
    }
    await wait(20_000);
    expect([written.toSorted(), member('m').get('value'), errors]).toEqual([
      ['a -10', 'a -20', 'b -10', 'b -20'],
      -20,
      [],
    ]);
  });
});
