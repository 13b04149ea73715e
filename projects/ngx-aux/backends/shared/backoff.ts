/**
 * How long to wait after `failures` failures in a row. It doubles up to `most`, and its second half
 * is random, so that clients that failed together do not come back together.
 */
export function backoff(failures: number, first: number, most: number): number {
  return Math.min(first * 2 ** (failures - 1), most) * (1 - Math.random() / 2);
}
