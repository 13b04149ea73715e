import { signal } from '@angular/core';
import { DynamicValue } from 'ngx-aux';
import { BehaviorSubject } from 'rxjs';
import { microtasks, useClock, wait } from '../../spec-support/mount';
import { GAIN, LEVEL, surface } from '../../spec-support/parameters';

useClock();

describe('a limit', () => {
  it('stops the handle, and lets it come back', () => {
    const { gain, control, widget, written } = surface(GAIN, { delay: 500 });
    const taken: number[] = [];
    widget().on('set_value', (value: number) => void taken.push(value));
    gain.limit({ max: -10 });
    control().drag(-20, -5, 4, -15);
    expect([written(), Math.max(...taken)]).toEqual([[-20, -10, -15], -10]);
  });

  it.each([{}, { preventHooks: true }, { debounce: 50 }])(
    'holds for a write with %j',
    async (options) => {
      const { gain, store, written, control } = surface(GAIN);
      gain.limit({ min: -50, max: -10 });
      void store.set('desk:gain', 4, options);
      expect(control().get()).toBe(-10);
      await wait(50);
      void store.update<number>('desk:gain', (value) => value! - 100, options);
      await wait(50);
      expect(written()).toEqual([-10, -50]);
    },
  );

  it('holds against a hook, digits, and what is no number', async () => {
    const { gain, store, written } = surface();
    gain.limit({ max: -10 });
    await store.set('desk:gain', '4');
    await expect(store.set('desk:gain', { level: 4 })).rejects.toThrow('takes a number');
    store.beforeSet<number>('desk:gain', (it) => (it.value += 20));
    await store.set('desk:gain', -20);
    expect(written()).toEqual([-10, -10]);
  });

  it("is in the description's units, and on the step that does not pass it", async () => {
    const { gain, store, written, control } = surface(
      `<aux-knob max="1" [auxConnect]="{ value: 'desk:gain' }" />`,
      { values: { gain: 0.5 }, describe: { gain: LEVEL } },
    );
    gain.limit({ max: -5.2 });
    await gain.set(0);
    await store.set('desk:gain', (60 - 5.3) / 72);
    control().drag(0.6, 1);
    expect([written(), control().get()]).toEqual([[0.75, 0.75, 0.6, 0.75], 0.75]);
  });

  it('is refused where only a control knows the units, whichever comes first', async () => {
    const { gain, parameters, store, written, host, fixture } = surface(
      `@if (shown()) { <aux-fader [auxParameter]="{ to: 'desk:gain', description }" /> }`,
      { values: { gain: 0.5 }, fields: { shown: signal(false), description: LEVEL } },
    );
    gain.limit({ max: -6 });
    host.shown.set(true);
    fixture.detectChanges();
    expect(() => gain.limit({ max: 0 })).toThrow('Give that description to parameters.get()');
    await expect(store.set('desk:gain', 1)).rejects.toThrow('Only its control has a description');
    parameters.get('desk:gain', LEVEL);
    await store.set('desk:gain', 1);
    expect(written()).toEqual([0.75]);
  });

  it('stops a handle through its transforms', () => {
    const fields = { half: (it: number) => it / 2, twice: (it: number) => it * 2 };
    const { gain, control, written } = surface(
      `<aux-knob min="-60" max="12" [auxConnect]="{ value: { to: 'desk:gain', transformReceive: half, transformSend: twice } }" />`,
      { fields },
    );
    gain.limit({ max: -10 });
    control().grab();
    control().move(0);
    expect([control().get(), written()]).toEqual([-5, [-10]]);
  });

  it('shows a value beyond it truly, which a hand can only bring nearer', async () => {
    const { gain, control, written, device } = surface(GAIN, { delay: 100 });
    gain.limit({ max: -10 });
    device.emit('gain', 5);
    expect([control().get(), written()]).toEqual([5, []]);
    control().drag(6, 3, 4, -20, 0);
    const hand = gain.grab();
    await wait(500);
    device.emit('gain', 5);
    [6, 3, 4].forEach((value) => hand.move(value));
    void gain.set(2);
    expect(written()).toEqual([3, -20, -10, 3, -10]);
  });

  it('can come and go in mid-gesture, and holds for what has not been sent', () => {
    const { gain, control, written } = surface(
      `<aux-knob min="-60" max="12" [auxConnect]="{ value: { to: 'desk:gain', send: 'release' } }" />`,
    );
    control().grab();
    control().move(0);
    const lift = gain.limit({ max: -10 });
    control().release();
    expect([written(), control().get()]).toEqual([[-10], -10]);
    control().grab();
    control().move(0);
    lift();
    control().move(1);
    control().release();
    expect(written()).toEqual([-10, 1]);
  });

  it('combines with others, each lifted by itself', async () => {
    const { gain, written } = surface();
    const [first] = [gain.limit({ max: -20 }), gain.limit({ max: -10 })];
    expect(() => gain.limit({ min: 0 })).toThrow('would leave no value');
    await gain.set(0);
    first();
    first();
    await gain.set(0);
    expect([written(), gain.limits()]).toEqual([[-20, -10], { min: -Infinity, max: -10 }]);
  });

  it("holds for a bound dynamic value's own set", () => {
    const device = new BehaviorSubject(-40);
    const to = DynamicValue.from(device, (value) => device.next(value));
    const { parameters } = surface(`<aux-knob min="-60" [auxConnect]="{ value: to }" />`, {
      fields: { to },
    });
    parameters.get(to).limit({ max: -10 });
    void to.set(0);
    expect(device.value).toBe(-10);
  });

  it('stops a native range', () => {
    const { gain, find, written } = surface(
      `<input type="range" min="-60" max="12" [auxConnect]="{ value: 'desk:gain' }" />`,
    );
    gain.limit({ max: -10 });
    const input = find('input');
    input.value = '4';
    input.dispatchEvent(new Event('input', { bubbles: true }));
    expect([input.value, written()]).toEqual(['-10', [-10]]);
  });

  it('outlasts the cache', async () => {
    const { gain, store, written } = surface();
    gain.limit({ max: -10 });
    for (let index = 0; index < 3000; index++) store.get(`desk:${index}`);
    await store.set('desk:gain', 0);
    expect(written()).toEqual([-10]);
  });
});

describe('a lock', () => {
  it('disables controls, rejects writes, and still shows the device', async () => {
    const { parameters, gain, store, control, device, marks, written, errors } = surface(GAIN);
    const unlock = parameters.lock('desk:');
    expect([control().get('disabled'), marks(), gain.state().locked]).toEqual([
      true,
      ['locked'],
      true,
    ]);
    for (const options of [{}, { preventHooks: true }, { debounce: 10 }]) {
      await expect(store.set('desk:gain', 0, options)).rejects.toThrow(/"desk:gain".*locked/);
    }
    await expect(store.set('desk:never/used', 0)).rejects.toThrow('locked');
    expect([gain.grab().move(0), errors]).toEqual([false, [expect.stringContaining('locked')]]);
    device.emit('gain', -3);
    expect([control().get(), written()]).toEqual([-3, []]);
    unlock();
    control().drag(-5);
    expect([control().get('disabled'), marks(), written()]).toEqual([false, [], [-5]]);
  });

  it('takes only the addresses that begin so, in either spelling, and controls that come later', () => {
    const { parameters, control, host, fixture } = surface(
      `@if (shown()) { <aux-knob id="a" [auxConnect]="{ value: 'desk:ch/1' }" /> }
      <aux-fader id="b" [auxConnect]="{ value: 'desk:bus/1', label: 'desk:ch/name' }" />`,
      { fields: { shown: signal(false) } },
    );
    const [first, second] = [parameters.lock('desk://ch/'), parameters.lock('desk:ch/1')];
    host.shown.set(true);
    fixture.detectChanges();
    const disabled = () => ['#a', '#b'].map((it) => control(it).get('disabled'));
    expect(disabled()).toEqual([true, false]);
    second();
    expect(disabled()).toEqual([true, false]);
    first();
    expect(disabled()).toEqual([false, false]);
  });

  it.each(['aux-knob', 'input'])("leaves the template's own `disabled` on %s", async (tag) => {
    const { gain, find, host, fixture } = surface(
      `<${tag} [disabled]="off()" [auxConnect]="{ value: 'desk:gain' }" />`,
      { fields: { off: signal(true) } },
    );
    const isDisabled = () => find(tag).auxWidget?.get('disabled') ?? find(tag).disabled;
    const turn = async (off: boolean) => (
      host.off.set(off),
      fixture.detectChanges(),
      await microtasks()
    );
    gain.lock()();
    expect(isDisabled()).toBe(true);
    const unlock = gain.lock();
    await turn(false);
    expect(isDisabled()).toBe(true);
    unlock();
    expect(isDisabled()).toBe(false);
    const again = gain.lock();
    await turn(true);
    again();
    expect(isDisabled()).toBe(true);
  });

  it('in mid-gesture keeps back what has not been sent, and says so', async () => {
    const { gain, control, written, errors } = surface(
      `<aux-knob min="-60" max="12" [auxConnect]="{ value: { to: 'desk:gain', throttle: 100 } }" />`,
    );
    control().grab();
    [-30, -20].forEach((value) => control().move(value));
    gain.lock();
    await wait(200);
    control().release();
    expect([written(), control().get(), errors]).toEqual([
      [-30],
      -30,
      [expect.stringContaining('locked')],
    ]);
  });

  it('does not follow a control to its next target', () => {
    const { gain, control, host, fixture } = surface(
      `<aux-knob [auxConnect]="{ value: to() }" />`,
      { fields: { to: signal('desk:gain') } },
    );
    gain.lock();
    host.to.set('desk:other');
    fixture.detectChanges();
    expect(control().get('disabled')).toBe(false);
  });
});
