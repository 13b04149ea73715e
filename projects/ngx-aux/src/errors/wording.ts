// Angular's builds replace this flag, which drops development-only text from bundles.
declare const ngDevMode: unknown;

/** Names an element as it stands in a template: `<aux-fader id="gain">`. */
export function describeElement({ localName, id }: Element): string {
  return id ? `<${localName} id="${id}">` : `<${localName}>`;
}

/** Names a wrong value briefly. */
export function describeValue(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.slice(0, 80));
  if (Object(value) !== value) return String(value);
  if (Array.isArray(value)) return 'an array';
  return streamKind(value) ?? (typeof value === 'function' ? 'a function' : 'an object');
}

/** In development, what a source of values is called, if this is one: it is a mistake in the code. */
export function streamKind(value: unknown): string | undefined {
  return typeof ngDevMode === 'undefined' || ngDevMode ? findStreamKind(value) : undefined;
}

/** AUX's own objects have `subscribe` too. */
function findStreamKind(value: unknown): string | undefined {
  const { subscribe, pipe, then } = Object(value) as Record<string, unknown>;
  if (subscribe && typeof pipe === 'function') return 'an observable';
  if (typeof then === 'function') return 'a promise';
  const brands = typeof value === 'function' ? Object.getOwnPropertySymbols(value) : [];
  return brands.some((brand) => brand.description === 'SIGNAL') ? 'a signal' : undefined;
}

/** The message of whatever was thrown. */
export function messageOf(error: unknown): string {
  return (error as Partial<Error> | null)?.message ?? String(error);
}

/** The same failure, saying where it happened. */
export function errorAt(place: string, cause: unknown): Error {
  return new Error(`${place}: ${messageOf(cause)}`, { cause });
}

/** In development, ` Did you mean "x"?` for the nearest candidate that is near enough. */
export function suggest(word: string, candidates: () => Iterable<string>): string {
  return typeof ngDevMode === 'undefined' || ngDevMode ? suggestNearest(word, candidates()) : '';
}

function suggestNearest(word: string, candidates: Iterable<string>): string {
  let nearest = '';
  let distance = Math.max(2, word.length / 3) + 0.5;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - word.length) >= distance) continue;
    const edits = editDistance(word.toLowerCase(), candidate.toLowerCase());
    if (edits < distance) [nearest, distance] = [candidate, edits];
  }
  return nearest && ` Did you mean "${nearest}"?`;
}

/** Insertions, deletions, substitutions and swaps of neighbours each count as one. */
function editDistance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= a.length; i++) {
    const row = (rows[i] = [i]);
    for (let j = 1; j <= b.length; j++) {
      const swapped = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      row[j] = Math.min(
        rows[i - 1][j] + 1,
        row[j - 1] + 1,
        rows[i - 1][j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1),
        swapped ? rows[i - 2][j - 2] + 1 : Infinity,
      );
    }
  }
  return rows[a.length][b.length];
}
