import { signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { AuxConfirm, provideAux } from 'ngx-aux';
import { Backend } from 'ngx-aux/backends';
import { KNOB, desk, manualValue, useWarnings } from '../../spec-support/desk';
import { useClock, wait } from '../../spec-support/mount';

useClock();
const warnings = useWarnings();

type Where = Partial<Record<'binding' | 'backend' | 'config', AuxConfirm>>;

/** A knob at -40, on a device that acknowledges each write and reports nothing by itself. */
function knobOn({ binding, backend, config }: Where, more: Partial<Backend> = {}) {
  const world = desk(`<${KNOB} [auxConnect]="{ value: { to: 'it:gain', confirm: binding } }" />`, {
    fields: { binding },
    backend: { confirm: backend, set: async () => undefined, ...more },
    config: config ? { confirm: config } : {},
  });
  const report = (value: unknown) => world.device.report('gain', value);
  report(-40);
  return { ...world, knob: world.control(), report };
}

const everywhere = (confirm: AuxConfirm): Where[] => [
  { config: confirm },
  { backend: confirm, config: 'reply' },
  { binding: confirm, backend: 'reply' },
];

describe('none', () => {
  it.each(everywhere('none'))(
    'a write stands, and others are still followed: %j',
    async (where) => {
      const { knob, store, report } = knobOn(where);
      const changes: unknown[] = [];
      store.onGet('it:gain', (value) => changes.push(value));
      knob.drag(-23);
      await wait(10_000);
      await store.set('it:gain', -12);
      await wait(10_000);
      expect([knob.values, knob.marks(), changes]).toEqual([[-23, -12], [], [-40, -23, -12]]);
      report(-40);
      expect([knob.shown(), warnings]).toEqual([-40, []]);
    },
  );

  it('a refused write does not stand', async () => {
    const { knob, store, errors } = knobOn(
      { backend: 'none' },
      { set: () => Promise.reject('No.') },
    );
    knob.drag(-23);
    await wait(0);
    expect([knob.shown(), store.get('it:gain'), knob.marks(), errors.length]).toEqual([
      -40,
      -40,
      ['failed'],
      1,
    ]);
  });

  it('a write stands over a report that it overtook, even after `settle`', async () => {
    const set = () => new Promise((resolve) => setTimeout(resolve, 5000));
    const { knob, report } = knobOn({ backend: 'none' }, { set });
    knob.drag(-23);
    report(-50);
    await wait(5000);
    expect([knob.shown(), knob.marks()]).toEqual([-23, []]);
  });

  it('a value that comes with the reply is the last word', async () => {
    const { knob, report } = knobOn(
      { backend: 'none' },
      { set: () => new Promise((resolve) => setTimeout(resolve, 100)).then(() => report(0)) },
    );
    knob.drag(6);
    await wait(5000);
    expect(knob.values).toEqual([6, 0]);
  });

  it('an address is read again if its first reading may predate a write', async () => {
    const { device, store } = desk('', { backend: { confirm: 'none' } });
    store.onGet('it:gain', jest.fn());
    await store.set('it:gain', 5);
    device.report('gain', 0);
    device.report('gain', 5);
    expect(device.log).toEqual(['observe gain', 'set gain 5', 'unobserve gain', 'observe gain']);
  });

  it('a write to a dynamic value outlasts its control, until the device speaks', async () => {
    const { to, reports } = manualValue(-40);
    const { control, host, fixture } = desk(
      `@if (shown()) { <${KNOB} [auxConnect]="{ value: { to, confirm: 'none' } }" /> }`,
      { fields: { to, shown: signal(true) } },
    );
    const show = (shown: boolean) => (host.shown.set(shown), fixture.detectChanges());
    control().drag(-23);
    [false, true].forEach(show);
    expect(control().shown()).toBe(-23);
    show(false);
    reports.next(-40);
    expect(reports.observed).toBe(false);
    show(true);
    expect(control().shown()).toBe(-40);
    control().drag(-10);
    TestBed.resetTestingModule();
    expect(reports.observed).toBe(false);
  });
});

describe('report', () => {
  it.each(everywhere('report'))('a late report makes no second change: %j', async (where) => {
    const { knob, store, report } = knobOn(where);
    for (const write of [() => knob.drag(-23), () => store.set('it:gain', -12)]) {
      const old = knob.shown();
      await write();
      await wait(1000);
      report(old);
      await wait(1000);
      expect(knob.marks()).toEqual(['pending']);
      report(knob.shown());
      expect(knob.marks()).toEqual([]);
    }
    expect([knob.values, warnings]).toEqual([[-23, -12], []]);
  });

  it.each([
    ['only the old value', -40, ['failed']],
    ['a value of its own', -24, []],
  ])('`settle` ends the wait for a device that reports %s', async (_, reported, marks) => {
    const { knob, report } = knobOn({ backend: 'report' });
    knob.drag(-23);
    report(reported);
    await wait(2999);
    expect(knob.shown()).toBe(-23);
    await wait(1);
    expect([knob.shown(), knob.marks()]).toEqual([reported, marks]);
  });

  it('a polled address is read often until it has the value, and then as before', async () => {
    let value = -40;
    const fetch = jest.fn(() => value);
    const set = async (_: string, next: any) => void setTimeout(() => (value = next), 1800);
    const { knob } = knobOn({ backend: 'report' }, { polling: { interval: 30_000 }, fetch, set });
    knob.drag(-23);
    await wait(2100);
    expect([knob.values, knob.marks()]).toEqual([[-23], []]);
    await wait(20_000);
    expect(fetch).toHaveBeenCalledTimes(5);
  });
});

describe('a wrong choice is named once', () => {
  const warning = (advice: RegExp) => [
    expect.stringMatching(RegExp(`"it:gain": .*${advice.source}`)),
  ];

  it.each(['reply', 'report'] as const)(
    'a device that never answers, under %s',
    async (backend) => {
      const { knob } = knobOn({ backend });
      for (const value of [-23, -12]) {
        knob.drag(value - 1, value);
        await wait(5000);
      }
      expect(warnings).toEqual(
        warning(/3000 ms. If it never tells the writer, set confirm: 'none'/),
      );
    },
  );

  it('an address that has never had a value either may be misspelt', async () => {
    const knob = desk(`<${KNOB} [auxConnect]="{ value: 'it:gain' }" />`, {
      backend: { set: async () => undefined },
    }).control();
    await wait(3000);
    knob.drag(-23);
    await wait(5000);
    expect(warnings).toEqual(warning(/is the name right\? .*set confirm: 'none'/));
  });

  it.each([
    ['reply', 2000, /2000 ms after the write. To wait for it, set confirm: 'report'\./],
    ['reply', 5000, /set confirm: 'report' and raise "settle" above 5000/],
    ['report', 5000, /To wait for it, raise "settle" above 5000/],
    ['none', 500, /set confirm: 'report'\./],
  ] as const)('under %s, echoes that take %d ms', async (backend, delay, advice) => {
    const set = async (_: string, value: unknown) => void setTimeout(report, delay, value);
    const { knob, report } = knobOn({ backend }, { set });
    for (const value of [-23, -12]) {
      knob.drag(value - 1, value);
      // It is alive, and says so.
      if (delay > 3000) report(-40);
      await wait(10_000);
    }
    expect(warnings).toEqual(warning(advice));
  });

  it('but not a device that refuses, is offline, or has the value already', async () => {
    const set = (_: string, value: unknown) => (value === 1 ? Promise.reject('No.') : undefined);
    const { knob, device, report } = knobOn({}, { set });
    knob.drag(-30, -40);
    await wait(5000);
    knob.drag(1);
    await wait(5000);
    report(1);
    device.host.setStatus('offline');
    knob.drag(2);
    await wait(5000);
    expect(warnings).toEqual([]);
  });

  it('nor one that echoes in time, whatever other clients do next', async () => {
    const { knob, report } = knobOn({});
    knob.drag(0);
    [0, -40, 0].forEach(report);
    knob.drag(12);
    await wait(5000);
    expect(warnings).toEqual([]);
  });
});

it('refuses a manner that does not exist', () => {
  const confirm = 'never' as never;
  expect(() => provideAux({ confirm })).toThrow(`provideAux: "confirm" must be 'reply'`);
  expect(() => desk('', { backend: { confirm } })).toThrow(`The backend "it": "confirm" must be`);
});
