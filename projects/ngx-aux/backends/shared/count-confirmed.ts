import { ɵcountConfirmed } from 'ngx-aux';

/**
 * How many of the oldest writes to one path a report confirms, for a protocol that has no receipts
 * and sends a write again until it is confirmed. Those that a later one has replaced count too.
 * @param written The values that are not confirmed yet, oldest first.
 * @param previous The report before this one.
 * @param took Whether a report is what the device makes of a value. By default, whether it is that
 *   value, to the precision of a 32-bit float.
 */
export function countConfirmed(
  written: readonly unknown[],
  reported: unknown,
  previous: unknown,
  took?: (written: unknown, reported: unknown) => boolean | undefined,
): number {
  return ɵcountConfirmed(written, reported, previous, took);
}
