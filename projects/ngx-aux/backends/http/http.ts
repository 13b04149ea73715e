import { HttpClient, HttpContext, HttpErrorResponse, HttpResponse } from '@angular/common/http';
import { inject } from '@angular/core';
import {
  AuxConfirm,
  ɵcheckConfirm as checkConfirm,
  ɵcheckDuration as checkDuration,
  ɵcheckKeys as checkKeys,
  ɵdescribeValue as describeValue,
} from 'ngx-aux';
import { Observable, catchError, firstValueFrom, fromEvent, map, takeUntil, timeout } from 'rxjs';
import { BackendFactory, ValueObserver } from '../backend';
import { WriteQueue } from '../remote/write-queue';
import { checkPeriod, checkRecord } from '../shared/checks';
import { toJson } from '../shared/json';
import { followConfirms } from '../shared/recorded-writes';

const WRITES = ['PUT', 'POST', 'PATCH', 'cache'] as const;

/** How a write is made: as a request with this method, or to the cache alone. */
export type HttpWrite = 'PUT' | 'POST' | 'PATCH' | 'cache';

/** The options of `httpBackend`. All times are in milliseconds. */
export interface HttpOptions {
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
}

/** What a `beforeRefetch` hook may put in `context.options`. */
export interface HttpRequestOptions {
  readonly headers?: Record<string, string | string[]>;
  readonly params?: Record<string, string | number | boolean>;
  readonly context?: HttpContext;
  readonly withCredentials?: boolean;
  readonly credentials?: RequestCredentials;
}

/** Polls and writes web addresses through `HttpClient`. Register it under the name `http`. */
export function httpBackend(options: HttpOptions = {}): BackendFactory {
  checkKeys(options, ['interval', 'threshold', 'timeout', 'write', 'confirm']);
  const { confirm } = options;
  checkConfirm(confirm);
  const { interval = 30_000, threshold = 500, timeout: patience = 10_000, write = 'PUT' } = options;
  if (interval !== Infinity) checkPeriod('interval', interval);
  checkDuration('threshold', threshold);
  checkPeriod('timeout', patience);
  if (typeof write !== 'function') checkWrite(write);
  const methodFor = (url: string): HttpWrite =>
    typeof write === 'function' ? checkWrite(write(url)) : write;

  return () => {
    const client = inject(HttpClient);
    const observers = new Map<string, ValueObserver>();
    const writes = new WriteQueue({ maxInFlight: 1, timeout: patience });
    const request = (method: string, url: string, more: object): Observable<HttpResponse<string>> =>
      client
        // The store hands its values to the browser itself.
        .request(method, url, {
          ...more,
          observe: 'response',
          responseType: 'text',
          transferCache: false,
        })
        .pipe(catchError(explain));

    return {
      polling: { interval, threshold },
      confirm,
      open(host) {
        const confirmOf = followConfirms(host);
        writes.start((url, value, reply) => {
          const json = { body: toJson(value), headers: { 'Content-Type': 'application/json' } };
          return request(methodFor(url), url, json).subscribe({
            next: (response) => {
              if ((confirmOf(url) ?? confirm) !== 'report') observers.get(url)?.next(value);
              reply.resolve(readAnswer(response));
            },
            error: reply.reject,
          });
        });
        return () => writes.close();
      },
      observe(url, observer) {
        observers.set(url, observer);
        return () => observers.delete(url);
      },
      fetch: (url, more = {}, signal) =>
        firstValueFrom(
          request('GET', url, checkRecord('"context.options"', more)).pipe(
            timeout({ first: patience, with: () => timedOut(patience) }),
            map(readBody),
            takeUntil(fromEvent(signal, 'abort')),
          ),
          { defaultValue: undefined },
        ),
      set: (url, value) =>
        methodFor(url) === 'cache' ? observers.get(url)?.next(value) : writes.write(url, value),
    };
  };
}

function checkWrite(write: HttpWrite): HttpWrite {
  if (WRITES.includes(write)) return write;
  throw new TypeError(`"write" must be one of ${WRITES.join(', ')}, not ${describeValue(write)}.`);
}

function readBody({ body, headers }: HttpResponse<string>): unknown {
  if (!body) return undefined;
  try {
    return JSON.parse(body);
  } catch (cause) {
    if (!/[/+]json/i.test(headers.get('Content-Type') ?? '')) return body;
    throw new SyntaxError('The reply is damaged JSON.', { cause });
  }
}

/** A write has succeeded whatever its reply holds. */
function readAnswer(response: HttpResponse<string>): unknown {
  try {
    return readBody(response);
  } catch {
    return response.body;
  }
}

function explain(cause: unknown): never {
  if (!(cause instanceof HttpErrorResponse)) throw cause;
  const problem = cause.status ? `answered with status ${cause.status}` : 'cannot be reached';
  throw new Error(`The server ${problem}.`, { cause });
}

function timedOut(patience: number): never {
  throw new Error(`There was no answer in ${patience} ms.`);
}
