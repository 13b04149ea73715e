/** Says what is wrong with a manifest, and where. */
export class ManifestError extends Error {
  override readonly name = 'ManifestError';

  /** @param path The field, such as `artifacts.utilities[0].resources`. Empty for the whole text. */
  constructor(
    readonly path: string,
    problem: string,
  ) {
    super(path ? `${path}: ${problem}` : problem);
  }
}

/** Writes keys as code would: `members[2].memberId`. */
export function fieldPath(keys: readonly unknown[]): string {
  const steps = keys.map((key) => (typeof key === 'number' ? `[${key}]` : `.${String(key)}`));
  return steps.join('').replace(/^\./, '');
}
