import { isPlatformBrowser } from '@angular/common';
import {
  FetchBackend,
  HttpBackend,
  HttpClient,
  HttpHeaders,
  HttpResponse,
} from '@angular/common/http';
import { DOCUMENT, PLATFORM_ID, inject } from '@angular/core';
import { Observable, catchError, map } from 'rxjs';
import { toJson } from '../shared/json';
import { FreshReader } from './fresh-reader';
import { explain, readAnswer, readBody } from './replies';
import { Purpose, Server } from './server';

/** How many sockets a browser opens to one origin, for HTTP/1.1. */
const SOCKETS = 6;

/** The requests of one HTTP backend, through `HttpClient`. Make it in an injection context. */
export class HttpRequests {
  private readonly client = inject(HttpClient);
  private readonly isBrowser = isPlatformBrowser(inject(PLATFORM_ID));
  private readonly origin = this.isBrowser ? inject(DOCUMENT).defaultView?.origin : undefined;
  private readonly servers = new Map<string, Server>();
  private readonly fresh = new FreshReader(
    inject(HttpBackend, { optional: true }) instanceof FetchBackend,
    this.origin,
  );

  constructor(
    private readonly maxRequests: number | undefined,
    private readonly timeout: number,
  ) {}

  read(
    url: string,
    options: Record<string, unknown>,
    purposes: Observable<Purpose>,
  ): Observable<unknown> {
    const read = (): Observable<HttpResponse<string>> =>
      this.fresh.read(url, (more = {}) =>
        this.send('GET', url, {
          ...options,
          ...more,
          headers: joined(options['headers'], more.headers),
        }),
      );
    return this.serverOf(url).request(url, purposes, read).pipe(catchError(explain), map(readBody));
  }

  write(method: string, url: string, value: unknown): Observable<unknown> {
    const json = { body: toJson(value), headers: { 'Content-Type': 'application/json' } };
    return this.serverOf(url)
      .request(url, 'write', () => this.send(method, url, json))
      .pipe(catchError(explain), map(readAnswer));
  }

  /** The URL is no longer cached by the store. */
  forget(url: string): void {
    this.fresh.forget(url);
  }

  private send(method: string, url: string, options: object): Observable<HttpResponse<string>> {
    return this.client.request(method, url, {
      ...options,
      observe: 'response',
      responseType: 'text',
      // The store hands its values to the browser itself.
      transferCache: false,
    });
  }

  private serverOf(url: string): Server {
    const origin = /^(https?:)?\/\/[^/?#]*/.exec(url)?.[0] ?? this.origin ?? '';
    const { maxRequests = this.isBrowser ? SOCKETS : Infinity } = this;
    const server = this.servers.get(origin) ?? new Server(maxRequests, this.timeout);
    this.servers.set(origin, server);
    return server;
  }
}

/** A hook may have given `HttpHeaders`. */
function joined(given: unknown, more: object = {}): HttpHeaders {
  const headers = given instanceof HttpHeaders ? given : new HttpHeaders(given as never);
  return Object.entries(more).reduce((all, [name, text]) => all.set(name, text as string), headers);
}
