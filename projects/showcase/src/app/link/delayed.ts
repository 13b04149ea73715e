import { Backend } from 'ngx-aux/backends';
import { Observable, delay, firstValueFrom, timer } from 'rxjs';

/** Puts a slow network in front of a backend. */
export function delayed(backend: Backend, roundTrip: number): Backend {
  if (roundTrip === 0) return backend;
  const travel = (): Promise<unknown> => firstValueFrom(timer(roundTrip / 2));
  return {
    confirm: backend.confirm,
    describe: (path) => backend.describe?.(path),
    open: (host) => backend.open?.(host),
    observe: (path, observer) =>
      new Observable((reports) =>
        backend.observe(path, { next: (value) => reports.next(value), error: observer.error }),
      )
        .pipe(delay(roundTrip / 2))
        .subscribe(observer.next),
    set: (path, value) =>
      travel()
        .then(() => backend.set?.(path, value))
        .finally(travel),
  };
}
