import { isPlatformBrowser } from '@angular/common';
import { FetchBackend, HttpBackend, HttpClient, HttpHeaders } from '@angular/common/http';
import { DOCUMENT, PLATFORM_ID, inject } from '@angular/core';
import { Observable, Subscription, catchError, map, of, switchMap, tap, using } from 'rxjs';
import { toJson } from '../shared/json';
import { Requester } from '../shared/requesters';
import { SentWrite, checkArrival } from './arrival';
import { FreshReader } from './fresh-reader';
import { Landing, TurnedAway } from './landing';
import { Reply, explain, readBody } from './replies';
import { Purpose, Server } from './server';

/** How many sockets a browser opens to one origin, for HTTP/1.1. */
const SOCKETS = 6;

type Options = Record<string, unknown>;

interface LastRead {
  /** What a hook gave it, such as credentials. */
  readonly options: Options;
  /** Where it ended, unless it got a page. */
  readonly dataPlace?: string;
}

/** The requests of one HTTP backend, through `HttpClient`. Make it in an injection context. */
export class HttpRequests {
  private readonly client = inject(HttpClient);
  private readonly isBrowser = isPlatformBrowser(inject(PLATFORM_ID));
  private readonly origin = this.isBrowser ? inject(DOCUMENT).defaultView?.origin : undefined;
  private readonly servers = new Map<string, Server>();
  private readonly lastReads = new Map<string, LastRead>();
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
    options: Options,
    purposes: Observable<Purpose>,
    requester?: Requester,
  ): Observable<unknown> {
    // A read has its own timeout, and until then a control has no reason to do without its value.
    return using(
      () => new Subscription(requester?.queued?.()),
      () => this.get(url, options, purposes, requester),
    ).pipe(map(({ reply }) => readBody(reply)));
  }

  write(write: SentWrite, requester: Requester): Observable<unknown> {
    const { method, url, value } = write;
    const json = { body: toJson(value), headers: { 'Content-Type': 'application/json' } };
    const read = (): Observable<Landing> =>
      this.get(url, this.lastReads.get(url)?.options ?? {}, of('refresh'), requester);
    const sent = { ...write, value: JSON.parse(json.body) as unknown };
    return this.request(url, 'write', requester, () => this.send(method, url, json)).pipe(
      switchMap((landing) => checkArrival(sent, landing, read).pipe(map(() => landing.value))),
    );
  }

  /** The URL is no longer cached by the store. */
  forget(url: string): void {
    this.fresh.forget(url);
    this.lastReads.delete(url);
  }

  private get(
    url: string,
    options: Options,
    purposes: Observable<Purpose>,
    requester?: Requester,
  ): Observable<Landing> {
    const read = (): Observable<Reply> =>
      this.fresh.read(url, (more = {}) =>
        this.send('GET', url, {
          ...options,
          ...more,
          headers: joined(options['headers'], more.headers),
        }),
      );
    return this.request(url, purposes, requester, read).pipe(
      tap((landing) => {
        if (isTurnedAway(landing, this.lastReads.get(url)?.dataPlace))
          throw new TurnedAway(landing);
        this.lastReads.set(url, { options, dataPlace: landing.isPage ? undefined : landing.place });
      }),
    );
  }

  private request(
    url: string,
    purposes: Observable<Purpose> | 'write',
    requester: Requester | undefined,
    send: () => Observable<Reply>,
  ): Observable<Landing> {
    return this.serverOf(url)
      .request(url, purposes, requester, send)
      .pipe(
        catchError(explain),
        map((reply) => new Landing(url, reply, this.origin)),
      );
  }

  private send(method: string, url: string, options: object): Observable<Reply> {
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

/** A page may be the very value that is wanted, but not where there has been data. */
function isTurnedAway(landing: Landing, dataPlace: string | undefined): boolean {
  const { isAtLogin, asksForPassword, isElsewhere, isPage, place } = landing;
  if (dataPlace === undefined) return isAtLogin || (asksForPassword && isElsewhere);
  return isAtLogin || asksForPassword || (isPage && isElsewhere && place !== dataPlace);
}

/** A hook may have given `HttpHeaders`. */
function joined(given: unknown, more: object = {}): HttpHeaders {
  const headers = given instanceof HttpHeaders ? given : new HttpHeaders(given as never);
  return Object.entries(more).reduce((all, [name, text]) => all.set(name, text as string), headers);
}
