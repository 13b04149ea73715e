/** Reads a saved file as UTF-8 or UTF-16, with or without a byte-order mark. */
export function decodeText(file: ArrayBuffer | Uint8Array): string {
  const bytes = new Uint8Array(file);
  const encoding = encodingOf(bytes);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch (cause) {
    // A legacy code page does not say which one it is, so any reading would be a guess.
    const [readable] = new TextDecoder(encoding).decode(bytes).split('\uFFFD');
    const line = readable.split('\n').length;
    throw new TypeError(`Line ${line} is not ${encoding}. Save the file as UTF-8.`, { cause });
  }
}

/** JSON and HTML begin with an ASCII character, which in UTF-16 has a zero beside it. */
function encodingOf([first, second, third, fourth]: Uint8Array): string {
  if ((first === 0 && second === 0) || (third === 0 && fourth === 0)) {
    throw new TypeError('The file is UTF-32, or no text at all. Save it as UTF-8.');
  }
  if ((first === 0xff && second === 0xfe) || second === 0) return 'UTF-16LE';
  if ((first === 0xfe && second === 0xff) || first === 0) return 'UTF-16BE';
  return 'UTF-8';
}
