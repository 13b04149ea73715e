import { AuxDescription } from 'ngx-aux';
import { Observable, asapScheduler, observeOn, timeout, of } from 'rxjs';
import { Device } from './parameter';

/** What is known of an AWML path, apart from its value. */
export interface PathInfo {
  readonly type?: string;
  readonly access?: string;
  /** A server's own description, which AWML passes on with the rest. */
  readonly auxDescription?: AuxDescription;
}

/** Finds the description of a path that the device has. */
export type DescribePath = (
  device: Device,
  path: string,
  info: PathInfo,
) => Observable<AuxDescription | undefined>;

/** The answers to one of AWML's `observe…` methods. A refusal, or no answer at all, is `undefined`. */
export function answersTo<T = unknown>(
  device: Device,
  method: string,
  path: string,
): Observable<T | undefined> {
  return new Observable<T | undefined>((subscriber) => {
    try {
      return device.request(method, [path], (ok, _, data) =>
        subscriber.next(ok ? (data as T) : undefined),
      );
    } catch {
      return subscriber.next(undefined);
    }
  }).pipe(
    // AWML must not be asked for more, or be left, amid one of its own steps.
    device.isAtHand ? observeOn(asapScheduler) : (answers) => answers,
    timeout({ first: device.timeout * 0.9, with: () => of(undefined) }),
  );
}

/** A range as a device tells it, without what a description could not have. Frequencies get their usual law. */
export function rangeFrom(least: unknown, most: unknown, unit?: string): AuxDescription {
  const [min, max] = [least, most].map((end) =>
    Number.isFinite(end) ? (end as number) : undefined,
  );
  if (min === max) return { unit };
  const isLog = unit === 'Hz' && Number(min) > 0 && Number(max) > 0;
  return { min, max, unit, law: isLog ? 'log' : undefined };
}
