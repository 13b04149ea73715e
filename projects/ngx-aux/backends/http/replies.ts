import { HttpErrorResponse, HttpResponse } from '@angular/common/http';
import { reasonIn } from './reasons';
import { waitIn } from './retry-after';
import { parseJson } from './xssi';

export type Reply = HttpResponse<string>;

export function readBody({ body, headers }: Reply): unknown {
  if (!body) return undefined;
  try {
    return parseJson(body);
  } catch (cause) {
    if (!/[/+]json/i.test(headers.get('Content-Type') ?? '')) return body;
    throw new SyntaxError('The reply is damaged JSON.', { cause });
  }
}

/** Damaged JSON in the reply does not undo a write. */
export function readAnswer(reply: Reply): unknown {
  try {
    return readBody(reply);
  } catch {
    return reply.body;
  }
}

export function explain(cause: unknown): never {
  if (!(cause instanceof HttpErrorResponse)) throw cause;
  const reason = cause.status ? reasonIn(cause) : '';
  const problem = cause.status ? `answered with status ${cause.status}` : 'cannot be reached';
  const message = `The server ${problem}.${reason && ` It says: ${reason}`}`;
  throw Object.assign(new Error(message, { cause }), { retryAfter: waitIn(cause) });
}
