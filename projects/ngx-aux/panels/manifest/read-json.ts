import { ɵmessageOf as messageOf } from 'ngx-aux';
import { decodeText } from './decode-text';
import { placeOfFault } from './json-fault';
import { checkSize } from './limits';
import { ManifestError } from './manifest-error';

/** The data in a manifest's text or bytes. Anything else is taken to be that data already. */
export function readJson(source: unknown): unknown {
  if (typeof source === 'string') {
    checkSize(source.length);
    return parse(source.replace(/^\uFEFF/, ''));
  }
  if (!isBytes(source)) return source;
  checkSize(source.byteLength);
  try {
    return readJson(decodeText(source));
  } catch (error) {
    throw new ManifestError('', messageOf(error));
  }
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new ManifestError('', explain(text, messageOf(error)));
  }
}

function explain(text: string, complaint: string): string {
  if (!text.trim()) return 'Expected JSON, but the text is empty.';
  // Servers of single-page apps answer every unknown path with their page.
  if (/^\s*</.test(text)) return 'Expected JSON, but this is HTML. Check its address.';
  const reason = complaint.replace(/( in JSON)? at (position|line) \d+.*|, (\.\.\.)?".*/s, '');
  return `Expected JSON: ${reason} at ${placeOfFault(text)}.`;
}

/** Not `instanceof`, since bytes may come from another realm. */
function isBytes(value: unknown): value is ArrayBuffer | Uint8Array {
  return /^\[object (ArrayBuffer|Uint8Array)]$/.test(Object.prototype.toString.call(value));
}
