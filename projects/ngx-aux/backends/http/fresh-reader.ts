import { HttpHeaders } from '@angular/common/http';
import { Observable, defer, of, switchMap, tap } from 'rxjs';
import { Reply } from './replies';

/** Makes a GET with these options on top of its own. */
export type Get = (more?: { cache?: RequestCache; headers?: object }) => Observable<Reply>;

/** Unlike `no-cache`, this has the browser send its validators, so that a 304 may answer. */
const REVALIDATE = { headers: { 'Cache-Control': 'max-age=0' } };

/**
 * Has a read reach the server though the browser's cache could answer it. `fetch` has an option
 * for that. `XMLHttpRequest` has only a header, which another origin must allow, so it is used
 * sparingly: a URL is read plainly until a reply turns out to be one that the cache keeps.
 */
export class FreshReader {
  /** Where each such URL leads after the interceptors, or `null` if it takes the header. */
  private readonly cached = new Map<string, string | null>();

  /** @param origin The page's own. */
  constructor(
    private readonly usesFetch: boolean,
    private readonly origin: string | undefined,
  ) {}

  read(url: string, get: Get): Observable<Reply> {
    if (this.usesFetch) return get({ cache: 'no-cache' });
    if (this.cached.has(url)) return this.revalidate(url, get);
    return get().pipe(
      switchMap((reply) => {
        // With no origin there is no browser, and no cache.
        if (!this.origin || !reply.url || !mayBeFromCache(reply.headers)) return of(reply);
        const isOwn = new URL(reply.url, this.origin).origin === this.origin;
        this.cached.set(url, isOwn ? null : reply.url);
        return this.revalidate(url, get);
      }),
    );
  }

  forget(url: string): void {
    this.cached.delete(url);
  }

  private revalidate(url: string, get: Get): Observable<Reply> {
    const target = this.cached.get(url);
    if (!target) return get(REVALIDATE);
    return defer(() => renewCopy(target)).pipe(
      switchMap((isRenewed) =>
        // It may need credentials, which only the interceptors have.
        isRenewed
          ? get().pipe(tap((reply) => this.cached.set(url, reply.url)))
          : get(REVALIDATE).pipe(tap(() => this.cached.set(url, null))),
      ),
    );
  }
}

/** Brings the cache's copy up to date, with no preflight. */
async function renewCopy(url: string): Promise<boolean> {
  try {
    // As `HttpClient` asks, in case the reply varies with it.
    const headers = { Accept: 'application/json, text/plain, */*' };
    const reply = await fetch(url, { cache: 'no-cache', headers });
    await reply.arrayBuffer();
    return reply.ok;
  } catch {
    return false;
  }
}

function mayBeFromCache(headers: HttpHeaders): boolean {
  const control = headers.get('Cache-Control') ?? '';
  if (/no-store|no-cache/i.test(control)) return false;
  if (/stale-while-revalidate/i.test(control)) return true;
  const [, maxAge] = /max-age="?(\d+)/i.exec(control) ?? [];
  return maxAge ? Number(maxAge) > 0 : headers.has('Expires') || headers.has('Last-Modified');
}
