// Never run. The build fails if the published types let one of these mistakes through.
import { Signal } from '@angular/core';
import { AuxStore, BackendValue, injectValue } from 'ngx-aux/backends';

declare module 'ngx-aux/backends' {
  interface AuxAddresses {
    'desk:title': string;
    [gain: `desk:ch/${number}/gain`]: number;
  }
}

export function typedAddresses(store: AuxStore, channel: Signal<number>, anyAddress: string) {
  const gain: BackendValue<number> = store.getBackendValue('desk:ch/1/gain');
  const title: Signal<string> = injectValue('desk:title', { first: '' });
  const moving: Signal<number | undefined> = injectValue(
    () => `desk:ch/${channel()}/gain` as const,
  );
  const named: boolean | undefined = store.get<boolean>('other:mute');
  store.onGet('desk:title', (text) => text?.trim());
  void store.set(anyAddress, {});

  // @ts-expect-error A gain is a number.
  void store.set('desk:ch/1/gain', 'loud');
  // @ts-expect-error The same through its value.
  void gain.set('loud');
  // @ts-expect-error The caller has named the type.
  void store.set<boolean>('other:mute', 1);
  // @ts-expect-error With no `first` there may be no value.
  const sure: Signal<string> = injectValue('desk:title');
  // @ts-expect-error An address with no type is unknown, whatever is expected of it.
  const guessed: number | undefined = store.get('other:gain');
  return [title, moving, named, sure, guessed];
}
