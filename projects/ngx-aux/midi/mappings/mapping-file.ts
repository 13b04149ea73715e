import { describeValue } from 'ngx-aux/backends';
import { messageOf } from '../shared/surroundings';

/** In bytes or characters. */
const MAX_SIZE = 2 * 2 ** 20;

/** By the first byte of a byte order mark. */
const ENCODINGS: Readonly<Record<number, string>> = { 0xff: 'utf-16le', 0xfe: 'utf-16be' };

/** Gives what a file or a text holds, unchecked. */
export async function readMapping(file: Blob | string): Promise<unknown> {
  const size = typeof file === 'string' ? file.length : (Object(file) as Partial<Blob>).size;
  if (size === undefined)
    throw new TypeError(`Give a file or its text, not ${describeValue(file)}.`);
  if (size > MAX_SIZE) throw new RangeError(`It is larger than ${MAX_SIZE / 2 ** 20} MiB.`);
  try {
    return JSON.parse(typeof file === 'string' ? file.replace(/^\uFEFF/, '') : await textOf(file));
  } catch (cause) {
    throw new SyntaxError(`It is not JSON in UTF-8: ${messageOf(cause)}`, { cause });
  }
}

async function textOf(file: Blob): Promise<string> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  return new TextDecoder(ENCODINGS[bytes[0]], { fatal: true }).decode(bytes);
}
