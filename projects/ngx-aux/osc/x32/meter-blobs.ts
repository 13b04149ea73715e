/** In `/meters/16`, the automixer's gains follow those of this many gates and compressors. */
const DYNAMICS = 88;

/**
 * A blob has a count, and then the entries, all little-endian. An X32 counts 32-bit words, which
 * are amplitudes in all banks but two. An X Air counts 16-bit ones, which are dB in 256ths.
 */
export function levelsOf(bank: string, bytes: ArrayBufferView): number[] {
  const blob = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const count = blob.byteLength < 4 ? Infinity : blob.getUint32(0, true);
  if (blob.byteLength < 4 + 2 * count) throw new RangeError('A blob of meters ends too early.');
  const shorts = (length: number, read: (short: number, index: number) => number): number[] =>
    Array.from({ length }, (_, index) => read(blob.getInt16(4 + 2 * index, true), index));

  if (blob.byteLength < 4 + 4 * count) return shorts(count, decibelsOf);
  if (bank === '/meters/15') return shorts(2 * count, decibelsOf);
  if (bank === '/meters/16') return shorts(2 * count, gainOf);
  return Array.from({ length: count }, (_, index) => blob.getFloat32(4 + 4 * index, true));
}

function decibelsOf(short: number): number {
  return short / 256;
}

function gainOf(short: number, index: number): number {
  return index < DYNAMICS ? short / 32_767 : 2 ** (short / 256);
}
