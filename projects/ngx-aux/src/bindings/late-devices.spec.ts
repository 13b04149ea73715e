import { signal } from '@angular/core';
import { DynamicValue } from 'ngx-aux';
import { map } from 'rxjs';
import { KNOB, desk, useWarnings } from '../../spec-support/desk';
import { useClock, wait } from '../../spec-support/mount';
import { GAIN, surface } from '../../spec-support/parameters';

useClock();
useWarnings();

const BOUND = `<${KNOB} #it="auxConnect" [auxConnect]="{ value: 'it:x' }" />`;

describe('a write is overdue', () => {
  it('within a second on a frozen device, until that answers', async () => {
    const { control, device, find, gain } = surface(GAIN);
    const mark = () => find('*').getAttribute('data-aux-pending');
    device.hold();
    control().drag(-30);
    await wait(500);
    control().drag(-20);
    expect(mark()).toBe('');
    await wait(499);
    expect([mark(), gain.state().overdue, control().get()]).toEqual(['overdue', true, -20]);
    device.release();
    await wait(0);
    expect([mark(), device.valueAt('gain')]).toEqual([null, -20]);
  });

  it('never in a long drag at 800 ms', async () => {
    const { control, gain } = surface(GAIN, { delay: 800 });
    control().grab();
    for (let step = 1; step < 150; step++) {
      control().move(-40 + step / 10);
      await wait(20);
      expect(gain.state().overdue).toBe(false);
    }
  });
});

it.each([
  [-20, []],
  [-40, ['failed']],
])('after a write is lost in an outage, a report of %d leaves %j', async (value, marks) => {
  const { control, device } = desk(BOUND, {
    backend: { set: () => Promise.reject(new Error('The link ended')) },
  });
  device.report('x', -40);
  const knob = control();
  knob.drag(-20);
  device.host.setStatus('offline');
  await wait(5000);
  expect(knob.marks().sort()).toEqual(['failed', 'stale']);
  device.host.setStatus('online');
  device.report('x', value);
  expect([knob.shown(), knob.marks()]).toEqual([value, marks]);
});

describe('after a reconnection', () => {
  function reconnected(before = (_: any): unknown => _) {
    const made = desk(BOUND);
    const knob = made.control();
    made.device.report('x', 0);
    before(knob);
    made.device.host.setStatus('offline');
    made.device.host.setStatus('online');
    return { ...made, knob };
  }

  it('no key steps from the old value, each time', async () => {
    const { knob, device, written } = reconnected();
    for (const value of [-50, -30]) {
      knob.step(-1);
      device.report('x', value);
      knob.step(-1);
      device.report('x', value - 1);
      await wait(1000);
      device.host.setStatus('offline');
      device.host.setStatus('online');
    }
    expect(written()).toEqual(['x -51', 'x -31']);
  });

  it('nor on a dynamic value that wraps the address', () => {
    const { control, device, store, host, fixture, written } = desk(
      `<${KNOB} [auxConnect]="{ value: to() }" />`,
      { fields: { to: signal<unknown>(null) } },
    );
    const address = store.getBackendValue<number>('it:x');
    host.to.set(
      DynamicValue.from(address.pipe(map((it) => it / 10)), (it) => address.set(it * 10)),
    );
    fixture.detectChanges();
    const knob = control();
    device.report('x', 0);
    device.host.setStatus('offline');
    device.host.setStatus('online');
    knob.step(-1);
    device.report('x', -500);
    knob.step(-1);
    expect(written()).toEqual(['x -510']);
  });

  it('a drag that has lasted through the outage goes on', () => {
    const { knob, written } = reconnected((knob) => knob.move(-1));
    knob.move(-2);
    expect(written()).toEqual(['x -1', 'x -2']);
  });

  it('a device that never reports again takes input after `settle`, and ignored input is told', async () => {
    const { knob, written, errors } = reconnected();
    knob.step(-1);
    await wait(3000);
    knob.step(-2);
    expect([written(), errors]).toEqual([['x -2'], [expect.stringContaining('input was ignored')]]);
  });
});
