import { ManifestError, fieldPath } from './manifest-error';

/** Of a file in bytes, of a text in characters, and of an object in values. */
export const MAX_SIZE = 4 * 1024 * 1024;
export const MAX_DEPTH = 64;

export const TOO_LARGE = 'It is larger than the limit of 4 MiB. Split it into several webpackages.';

export function checkSize(size: number): void {
  if (size > MAX_SIZE) throw new ManifestError('', TOO_LARGE);
}

/** Also ends the walk through an object that contains itself, or one part very many times. */
export function checkExtent(document: unknown): void {
  const keys: (string | number)[] = [];
  let size = 0;
  const visit = (value: unknown): void => {
    checkSize((size += typeof value === 'string' ? value.length + 1 : 1));
    if (typeof value !== 'object' || value === null) return;
    if (keys.length >= MAX_DEPTH) {
      const problem = `This is nested deeper than the limit of ${MAX_DEPTH} levels.`;
      throw new ManifestError(fieldPath(keys.slice(0, 6)), problem);
    }
    for (const [key, inner] of Array.isArray(value) ? value.entries() : Object.entries(value)) {
      keys.push(key);
      visit(inner);
      keys.pop();
    }
  };
  visit(document);
}
