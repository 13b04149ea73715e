import { AuxStore } from 'ngx-aux/backends';

export function showTime(store: AuxStore, show: (time: unknown) => void): void {
  store.registerPlugin({ name: 'clock', regex: /^clock:\/\//, refresh: () => Date.now() });
  store.onGet('clock://now', show, { interval: 1000 });
}
