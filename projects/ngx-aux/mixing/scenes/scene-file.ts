import { describeValue } from 'ngx-aux/backends';
import { AuxScene, valuesOf } from './scene-format';

/** In bytes or characters. */
const MAX_SIZE = 32 * 2 ** 20;

/** A file that was picked or fetched, its bytes, or its text. */
export type SceneFile = Blob | ArrayBuffer | ArrayBufferView | string;

/** Reads and checks a scene. An error names the file, if that has a name. */
export async function readScene(file: SceneFile): Promise<AuxScene> {
  try {
    const scene: unknown = parse(await textOf(file));
    valuesOf(scene);
    return scene as AuxScene;
  } catch (cause) {
    const { name } = Object(file) as Partial<File>;
    throw new Error(
      `Cannot load ${name ? `"${name}"` : 'the scene'}. ${(cause as Error).message}`,
      { cause },
    );
  }
}

async function textOf(file: SceneFile): Promise<string> {
  const { size, byteLength } = Object(file) as Partial<Blob & ArrayBuffer>;
  const length = typeof file === 'string' ? file.length : (size ?? byteLength);
  if (length === undefined)
    throw new TypeError(`Give a file, bytes or text, not ${describeValue(file)}.`);
  if (length > MAX_SIZE) throw new RangeError(`It is larger than ${MAX_SIZE / 2 ** 20} MiB.`);
  if (typeof file === 'string') return file.replace(/^\uFEFF/, '');
  if (ArrayBuffer.isView(file)) return decode(new Uint8Array(file.buffer, file.byteOffset, length));
  return decode(new Uint8Array('arrayBuffer' in file ? await file.arrayBuffer() : file));
}

/** JSON begins with an ASCII character, which in UTF-16 has a zero beside it. */
function decode(bytes: Uint8Array): string {
  const [first, second, third, fourth] = bytes;
  if ((first === 0 && second === 0) || (third === 0 && fourth === 0)) {
    throw new TypeError('It is UTF-32, or no text at all. Save it as UTF-8.');
  }
  const order = first === 0xff || second === 0 ? 'le' : (first === 0xfe || first === 0) && 'be';
  try {
    return new TextDecoder(order ? `utf-16${order}` : 'utf-8', { fatal: true }).decode(bytes);
  } catch (cause) {
    if (order || first === 0xef) throw new TypeError('Its text is damaged.', { cause });
    // What Windows' editors call ANSI, in the West.
    return new TextDecoder('windows-1252').decode(bytes);
  }
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (cause) {
    throw new SyntaxError(`It is not valid JSON: ${(cause as Error).message}`, { cause });
  }
}
