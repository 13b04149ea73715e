import { signal } from '@angular/core';
import { DynamicValue } from 'ngx-aux';
import { BackendValue } from 'ngx-aux/backends';
import { combineLatest, map, of, switchMap } from 'rxjs';
import { KNOB, desk } from '../../spec-support/desk';

it.each<[string, (value: BackendValue<number>) => unknown]>([
  ['wrapped', (value) => DynamicValue.from(value, (it) => value.set(it))],
  ['piped', (value) => ({ to: value.pipe(map((it) => it)), readonly: true })],
  [
    'wrapped twice',
    (value) => DynamicValue.from(DynamicValue.from(value.pipe(map(Number))), () => 0),
  ],
  [
    'picked by a selector',
    (value) => {
      const picked = of(value);
      const stale = picked.pipe(switchMap((it) => it.stale$));
      return DynamicValue.from(picked.pipe(switchMap((it) => it)), () => 0, stale);
    },
  ],
  [
    'combined with another value',
    (value) =>
      DynamicValue.from(
        combineLatest([value, of(1)], (a, b) => a + b),
        () => 0,
        value.stale$,
      ),
  ],
])('an address that is %s is stale in an outage', (_, wrap) => {
  const { store, device, host, fixture, control } = desk(
    `<${KNOB} [auxConnect]="{ value: to() }" />`,
    {
      fields: { to: signal<unknown>(null) },
    },
  );
  host.to.set(wrap(store.getBackendValue<number>('it:a')));
  fixture.detectChanges();
  const marks = [
    () => device.report('a', 6),
    () => device.host.setStatus('offline'),
    () => device.host.setStatus('online'),
    () => device.report('a', 6),
    () => device.observers.get('a')!.setStale!(true),
  ].map((step) => (step(), control().marks().join()));
  expect(marks).toEqual(['', 'stale', 'stale', '', 'stale']);
});
