import { HttpErrorResponse, HttpResponse } from '@angular/common/http';
import { waitIn } from './retry-after';

export function readBody({ body, headers }: HttpResponse<string>): unknown {
  if (!body) return undefined;
  try {
    return JSON.parse(body);
  } catch (cause) {
    if (!/[/+]json/i.test(headers.get('Content-Type') ?? '')) return body;
    throw new SyntaxError('The reply is damaged JSON.', { cause });
  }
}

/** A write has succeeded whatever its reply holds. */
export function readAnswer(response: HttpResponse<string>): unknown {
  try {
    return readBody(response);
  } catch {
    return response.body;
  }
}

export function explain(cause: unknown): never {
  if (!(cause instanceof HttpErrorResponse)) throw cause;
  const problem = cause.status ? `answered with status ${cause.status}` : 'cannot be reached';
  throw Object.assign(new Error(`The server ${problem}.`, { cause }), {
    retryAfter: waitIn(cause),
  });
}
