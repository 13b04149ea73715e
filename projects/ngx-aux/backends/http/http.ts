import type { HttpContext } from '@angular/common/http';
import {
  AuxConfirm,
  ɵcheckConfirm as checkConfirm,
  ɵcheckDuration as checkDuration,
  ɵcheckKeys as checkKeys,
  ɵdescribeValue as describeValue,
  ɵisPlainData as isPlainData,
} from 'ngx-aux';
import { Observable, firstValueFrom, fromEvent, of, takeUntil } from 'rxjs';
import { BackendFactory, ValueObserver } from '../backend';
import { QueuedWrite, WriteQueue } from '../remote/write-queue';
import { checkCount, checkFunction, checkPeriod, checkRecord, isRecord } from '../shared/checks';
import { DescribeOptions, describer } from '../shared/describer';
import { RecordedWrite, StoreHost } from '../shared/recorded-writes';
import { Requester } from '../shared/requesters';
import { withPart } from '../shared/whole-values';
import { HttpRequests } from './http-requests';

const WRITES = ['PUT', 'POST', 'PATCH', 'cache'] as const;

/** How a write is made: as a request with this method, or to the cache alone. */
export type HttpWrite = 'PUT' | 'POST' | 'PATCH' | 'cache';

/** The options of `httpBackend`. All times are in milliseconds. */
export interface HttpOptions extends DescribeOptions {
  /** Between polls, for a subscriber that names no interval: 30,000. `Infinity` is no polling. */
  readonly interval?: number;
  /** A refresh this soon after a fetch is skipped, unless it is forced: 500. */
  readonly threshold?: number;
  /** How long a request may take: 10,000. */
  readonly timeout?: number;
  /** How to write, or a function that says so for each URL. The default is `PUT`. */
  readonly write?: HttpWrite | ((url: string) => HttpWrite);
  /** With `report`, a write that succeeds is not the value until a poll has found it. */
  readonly confirm?: AuxConfirm;
  /**
   * Whether a write is the whole value, and not a part or a call. Where it gives `undefined` the
   * method decides: a PUT is, a POST is not, and a PATCH is not if it is an object or array.
   */
  readonly isWhole?: (url: string, value: unknown) => boolean | undefined;
  /** How many requests to one origin may be under way: 6, a browser's limit for HTTP/1.1. */
  readonly maxRequests?: number;
}

/** What a `beforeRefetch` hook may put in `context.options`. */
export interface HttpRequestOptions {
  readonly headers?: Record<string, string | string[]>;
  readonly params?: Record<string, string | number | boolean>;
  readonly context?: HttpContext;
  readonly withCredentials?: boolean;
  readonly credentials?: RequestCredentials;
}

// prettier-ignore
const OPTIONS = [
  'interval', 'threshold', 'timeout', 'write', 'confirm', 'isWhole', 'maxRequests', 'describe',
];

/** Polls and writes web addresses through `HttpClient`. Register it under the name `http`. */
export function httpBackend(options: HttpOptions = {}): BackendFactory {
  checkOptions(options);
  const { confirm, interval = 30_000, threshold = 500, timeout = 10_000 } = options;
  const { write = 'PUT', maxRequests } = options;
  const describe = describer(options.describe);
  const methodFor = (url: string): HttpWrite =>
    typeof write === 'function' ? checkWrite(write(url)) : write;
  const isWhole = (url: string, value: unknown): boolean => {
    const method = methodFor(url);
    const byMethod = method === 'PATCH' ? typeof value !== 'object' : method !== 'POST';
    return method === 'cache' || (options.isWhole?.(url, value) ?? byMethod);
  };
  const awaitsReport = ({ recorded }: QueuedWrite): boolean =>
    (recorded?.record.terms.confirm ?? confirm) === 'report';

  return () => {
    const requests = new HttpRequests(maxRequests, timeout);
    const observers = new Map<string, ValueObserver>();
    const writes = new WriteQueue({ maxInFlight: 1 });
    let lastWriteTo: ((url: string) => RecordedWrite | undefined) | undefined;

    const send = (write: QueuedWrite, requester: Requester): Observable<unknown> =>
      requests.write(
        {
          method: methodFor(write.path),
          url: write.path,
          value: write.value,
          before: write.recorded?.reported(),
          isRead: write.recorded?.isRead() ?? false,
          mayActLater: awaitsReport(write),
        },
        requester,
      );

    /** The write has succeeded. After one of an object that is not whole, the store reads again. */
    const stand = (write: QueuedWrite): void => {
      const { path: url, value, isWhole, recorded } = write;
      if (awaitsReport(write)) return;
      if (isWhole) return observers.get(url)?.next(value);
      const current = recorded?.reported();
      const isMergeable = isRecord(current) && isRecord(value);
      // Many servers take the new value by POST. Whoever is waiting for the first gets the true one.
      const mayBeValue =
        methodFor(url) === 'POST' &&
        (current !== undefined || !isPlainData(value) || !recorded?.isRead());
      if (isMergeable || mayBeValue) observers.get(url)?.next(withPart(current, value));
    };

    return {
      polling: { interval, threshold },
      confirm,
      describe,
      isWhole,
      open(host: StoreHost) {
        lastWriteTo = host.takeWrites?.();
        writes.start((write, reply) =>
          send(write, reply).subscribe({
            next(answer) {
              stand(write);
              reply.resolve(answer);
            },
            error: reply.reject,
          }),
        );
        return () => writes.close();
      },
      observe(url, observer) {
        observers.set(url, observer);
        return () => {
          observers.delete(url);
          requests.forget(url);
        };
      },
      fetch: (url, more = {}, signal, reasons = of('refresh')) =>
        firstValueFrom(
          requests
            .read(url, checkRecord('"context.options"', more), reasons, observers.get(url))
            .pipe(takeUntil(fromEvent(signal, 'abort'))),
          { defaultValue: undefined },
        ),
      set: (url, value, recorded = lastWriteTo?.(url)) =>
        methodFor(url) === 'cache'
          ? observers.get(url)?.next(value)
          : writes.write({
              path: url,
              value,
              isWhole: isWhole(url, value),
              recorded,
            }),
    };
  };
}

function checkOptions(options: HttpOptions): void {
  const { interval, write = 'PUT', isWhole } = options;
  checkKeys(options, OPTIONS);
  checkConfirm(options.confirm);
  if (interval !== Infinity) checkPeriod('interval', interval);
  checkDuration('threshold', options.threshold);
  checkPeriod('timeout', options.timeout);
  checkCount('maxRequests', options.maxRequests);
  if (typeof write !== 'function') checkWrite(write);
  if (isWhole !== undefined) checkFunction('"isWhole"', isWhole);
}

function checkWrite(write: HttpWrite): HttpWrite {
  if (WRITES.includes(write)) return write;
  throw new TypeError(`"write" must be one of ${WRITES.join(', ')}, not ${describeValue(write)}.`);
}
