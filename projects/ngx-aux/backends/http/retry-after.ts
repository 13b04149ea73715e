import { HttpErrorResponse } from '@angular/common/http';

/** A longer wait is taken for a mistake, and cut to this, in ms. */
const MAX_WAIT = 24 * 3600_000;

/** How long one server has asked to be left alone. */
export class RetryAfter {
  private readonly untilByUrl = new Map<string, number>();
  private until = 0;
  /** The URL of the last answer, if that asked for a wait. */
  private lastRefused?: string;

  /** Throws while the wait lasts. */
  check(url: string): void {
    const wait = Math.max(this.until, this.untilByUrl.get(url) ?? 0) - performance.now();
    if (wait <= 0) return void this.untilByUrl.delete(url);
    const problem = `The server has asked for a wait, which ends in ${Math.ceil(wait / 1000)} s, so nothing was sent.`;
    throw Object.assign(new Error(problem), { retryAfter: wait });
  }

  /** The header does not say what it applies to. Two URLs in a row are taken to mean all. */
  hear(url: string, refusal?: HttpErrorResponse): void {
    const { lastRefused = url } = this;
    const wait = refusal && waitIn(refusal);
    this.lastRefused = wait ? url : undefined;
    if (!wait) return;
    const until = performance.now() + wait;
    this.untilByUrl.set(url, until);
    if (lastRefused !== url) this.until = Math.max(this.until, until);
  }
}

/** What `Retry-After` asks for, in ms. It holds seconds or a date. */
export function waitIn({ headers }: HttpErrorResponse): number | undefined {
  const text = headers.get('Retry-After')?.trim() ?? '';
  // The server's own clock, since a device's may be far off.
  const now = Date.parse(headers.get('Date') ?? '') || Date.now();
  const wait = /^\d+(\.\d+)?$/.test(text) ? Number(text) * 1000 : Date.parse(text) - now;
  return wait > 0 ? Math.min(wait, MAX_WAIT) : undefined;
}
