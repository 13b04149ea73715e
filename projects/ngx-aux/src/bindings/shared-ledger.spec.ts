import { Injector, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { injectValue } from 'ngx-aux/backends';
import { defer, of } from 'rxjs';
import { KNOB, desk, manualValue, useWarnings } from '../../spec-support/desk';
import { microtasks, useClock, wait } from '../../spec-support/mount';

useClock();
const warnings = useWarnings();

const unanswered = () => new Promise<void>(() => undefined);

/** Two knobs at -50, and a third that can be added, on one target of either kind. */
function pair(kind: string, more: object = {}) {
  const value = manualValue(-50, unanswered);
  const written = value.written;
  const world = desk(
    `<${KNOB} id="a" [auxConnect]="{ value: first() }" />
     <${KNOB} id="b" [auxConnect]="{ value: to() }" />
     @if (third()) { <${KNOB} id="c" [auxConnect]="{ value: to() }" /> }`,
    {
      fields: { to: signal<unknown>(null), first: signal<unknown>(null), third: signal(false) },
      backend: { set: (_, value) => (written.push(value), unanswered()) },
    },
  );
  const isAddress = kind !== 'a dynamic value';
  const stored = world.store.getBackendValue('it:gain');
  world.host.first.set({ to: isAddress ? 'it:gain' : value.to, ...more });
  world.host.to.set({ 'an address': 'it://gain', "an address's value": stored }[kind] ?? value.to);
  world.fixture.detectChanges();
  const report = (it: number) =>
    isAddress ? world.device.report('gain', it) : value.reports.next(it);
  report(-50);
  const code = isAddress ? stored : value.to;
  return { ...world, a: world.control('#a'), b: world.control('#b'), report, written, code };
}

describe.each(['an address', "an address's value", 'a dynamic value'])('controls on %s', (kind) => {
  it('follow each other at once, and step from where the other left off', () => {
    const { a, b, written, report } = pair(kind);
    a.drag(-30, -11);
    expect([b.values, b.marks()]).toEqual([[-30, -11], ['pending']]);
    b.step(1);
    [-30, -11, -10].forEach(report);
    expect([written, a.values, b.values]).toEqual(Array(3).fill([-30, -11, -10]));
    expect([a.marks(), b.marks()]).toEqual([[], []]);
  });

  it('replay nothing when bound in mid-flight', () => {
    const { a, host, fixture, control, report } = pair(kind);
    a.drag(-40, -30, -20);
    report(-40);
    host.third.set(true);
    fixture.detectChanges();
    const c = control('#c');
    expect(c.shown()).toBe(-20);
    [-30, -20].forEach(report);
    expect(c.values).toEqual([]);
  });

  it('replay nothing when all of them were away for a while', () => {
    const { a, host, fixture, report } = pair(kind);
    const [first, to] = [host.first(), host.to()];
    a.drag(-40, -30, -20);
    [host.first, host.to].forEach((it) => it.set(null));
    fixture.detectChanges();
    host.first.set(first);
    host.to.set(to);
    fixture.detectChanges();
    [-40, -30, -20].forEach(report);
    expect([a.values, a.marks()]).toEqual([[-40, -30, -20], []]);
  });

  it('leave a control alone while a hand rests on it', () => {
    const { a, b } = pair(kind);
    b.move();
    a.drag(-20);
    expect(b.shown()).toBe(-50);
    b.release();
    expect(b.shown()).toBe(-20);
  });

  it('show a write from code at once, and not its echoes', () => {
    const { a, code, report } = pair(kind);
    void code.set(-20);
    void code.set(-10);
    [-20, -10].forEach(report);
    expect(a.values).toEqual([-20, -10]);
  });

  it.each([{ send: 'release' }, { throttle: 1000 }])(
    'follow a hand that holds back: %j',
    (more) => {
      const { a, b, written } = pair(kind, more);
      a.move(-40, -30);
      expect([b.values, written.includes(-30)]).toEqual([[-40, -30], false]);
      a.release();
      expect([b.values, written.at(-1)]).toEqual([[-40, -30], -30]);
    },
  );

  it('fall back together, and the next write clears the mark of both', async () => {
    const { a, b, report } = pair(kind);
    a.drag(-20);
    await wait(3000);
    expect([a.shown(), b.shown(), a.marks(), b.marks()]).toEqual([
      -50,
      -50,
      ['failed'],
      ['failed'],
    ]);
    b.drag(-5);
    report(-5);
    expect([a.shown(), a.marks(), warnings.length]).toEqual([-5, [], 1]);
  });
});

it('gives readers the reported value, unless they ask for the expected one', () => {
  const { control, device, store } = desk(
    `<${KNOB} id="hand" [auxConnect]="{ value: { to: 'it:gain', send: 'release' } }" />
     <${KNOB} id="reported" [auxConnect]="{ value: { to: 'it:gain', readonly: true } }" />
     <${KNOB} id="expected" [auxConnect]="{ value: { to: 'it:gain', readonly: true, expected: true } }" />`,
  );
  const injector = TestBed.inject(Injector);
  const [reported, expected] = [false, true].map((expected) =>
    injectValue('it:gain', { expected, injector }),
  );
  const told: unknown[] = [];
  store.onGet('it:gain', (value) => told.push(value));
  store.getBackendValue('it:gain').subscribe((value) => told.push(value));
  const reads = () => [
    [store.get('it:gain'), reported(), control('#reported').shown()],
    [expected(), control('#expected').shown()],
  ];
  device.report('gain', -50);
  const hand = control('#hand');
  hand.move(-20);
  expect(reads()).toEqual([
    [-50, -50, -50],
    [-20, -20],
  ]);
  expect(injectValue('it:gain', { expected: true, injector })()).toBe(-20);
  hand.release();
  expect([reads()[1], told, control('#reported').marks()]).toEqual([[-20, -20], [-50, -50], []]);
  device.report('gain', -20);
  expect(reads()).toEqual([
    [-20, -20, -20],
    [-20, -20],
  ]);
});

it('expects what a hook made of a write, and nothing of one that it prevents or refuses', async () => {
  const { a, b, store, errors } = pair('an address');
  store.beforeSet<number>('it:gain', (context) => {
    if (context.value === 9) throw new Error('Too loud.');
    context.preventSet = context.value === 6;
    context.value = Math.min(context.value, 0);
  });
  a.drag(6);
  expect([a.shown(), b.values, a.marks()]).toEqual([-50, [], []]);
  a.drag(9);
  await microtasks();
  expect([a.shown(), a.marks(), errors.length]).toEqual([-50, ['failed'], 1]);
  a.drag(3);
  expect([a.shown(), b.values]).toEqual([0, [0]]);
});

it('shows a debounced write at once, and a quiet one not at all', async () => {
  const { control, device, store } = desk(`<${KNOB} [auxConnect]="{ value: 'it:gain' }" />`, {
    backend: { set: async (path, value) => device.report(path, value) },
  });
  device.report('gain', -50);
  const knob = control();
  void store.set('it:gain', -20, { debounce: 100 });
  expect([knob.values, store.get('it:gain')]).toEqual([[-20], -50]);
  await wait(100);
  await store.set('it:gain', -10, { preventRefresh: true });
  await wait(5000);
  expect([knob.values, store.get('it:gain'), knob.marks()]).toEqual([[-20], -10, []]);
});

it('shows only the outcome of a write that is answered at once', () => {
  const { control, device, store } = desk(`<${KNOB} [auxConnect]="{ value: 'it:gain' }" />`, {
    backend: { set: (path, value) => device.report(path, Math.min(value as number, 0)) },
  });
  device.report('gain', -50);
  const knob = control();
  void store.set('it:gain', 6);
  expect([knob.values, knob.marks()]).toEqual([[0], []]);
});

it('never passes a command through the transform for states', () => {
  const { to, reports, written } = manualValue({ level: -50 });
  const transformReceive = (state: any) => state.level.valueOf();
  const spec = { to, transformReceive, transformSend: (level: number) => `SET ${level}` };
  const { control, errors } = desk(`<${KNOB} [auxConnect]="{ value: spec }" />`, {
    fields: { spec },
  });
  control().drag(-20);
  reports.next({ level: -20 });
  expect([control().shown(), written, errors]).toEqual([-20, ['SET -20'], []]);
});

it('leaves the refusal of a write from code to its caller', async () => {
  const { to } = manualValue(-50, () => Promise.reject(new Error('Locked.')));
  const { control, errors } = desk(`<${KNOB} [auxConnect]="{ value: to }" />`, { fields: { to } });
  const knob = control();
  await expect(to.set(-20)).rejects.toThrow('Locked.');
  expect([knob.values, errors]).toEqual([[-20, -50], []]);
});

it('gives each control its own subscription to what cannot be written', () => {
  let count = 0;
  const knob = `${KNOB} [auxConnect]="{ value: { to, readonly: true } }"`;
  const { control } = desk(`<${knob} id="a" /><${knob} id="b" />`, {
    fields: { to: defer(() => of(++count)) },
  });
  expect([control('#a').shown(), control('#b').shown()]).toEqual([1, 2]);
});

it('drops the open writes to a backend that is replaced', () => {
  const { a, store } = pair('an address');
  a.drag(-20);
  store.registerBackend('it', { observe: (_, observer) => observer.next(3) });
  expect([a.shown(), a.marks()]).toEqual([3, []]);
});
