import { HttpErrorResponse } from '@angular/common/http';
import { parseJson } from './xssi';

/** Where servers put their reason, from the most telling. */
const FIELDS = ['detail', 'error_description', 'message', 'msg', 'reason', 'description', 'error'];

const MAX_LENGTH = 300;
/** A page of any size is cut to this before it is searched. */
const MAX_SEARCHED = 20_000;

/** The server's own words for a refusal, in one short line. Empty if it gave none. */
export function reasonIn({ error, statusText }: HttpErrorResponse): string {
  // Angular makes these up where the status line has no words.
  const phrase = /^(OK|Unknown Error)$/.test(statusText) ? '' : statusText;
  const line = wordsOf(error).replace(/\s+/g, ' ').trim() || phrase;
  return line.length > MAX_LENGTH ? `${line.slice(0, MAX_LENGTH)}…` : line;
}

function wordsOf(body: unknown): string {
  try {
    const data = typeof body === 'string' ? parseJson(body) : body;
    return data === undefined || data === null ? '' : sentenceIn(data) || JSON.stringify(data);
  } catch {
    return typeof body === 'string' ? withoutMarkup(body.slice(0, MAX_SEARCHED)) : '';
  }
}

/** Only where it is all that the body says. Further details are better shown as they came. */
function sentenceIn(data: unknown): string {
  if (typeof data === 'string') return data;
  const fields = Object(data) as Record<string, unknown>;
  const hasDetails = Object.entries(fields).some(
    ([name, field]) => Object(field) === field && !FIELDS.includes(name),
  );
  const told = FIELDS.map((name) => fields[name]).filter(Boolean);
  const sentences = told.map((it) => (typeof it === 'object' ? wordsOf(it) : sentenceIn(it)));
  return hasDetails ? '' : [...new Set(sentences.filter(Boolean))].join('; ');
}

function withoutMarkup(text: string): string {
  if (!/^\s*</.test(text)) return text;
  const body = text.replace(/<(script|style)\b[^]*?(<\/\1>|$)/gi, '');
  const pieces = body.split(/<[^<>]*>/).map((piece) => piece.trim());
  // A page's title is often its heading too.
  return [...new Set(pieces)].join(' ');
}
