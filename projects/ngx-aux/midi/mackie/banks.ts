import { BANK_LEFT, BANK_RIGHT, CHANNEL_LEFT, CHANNEL_RIGHT, STRIPS } from './protocol';

/** Where each key leads from the strip that is first. A bank begins at a multiple of eight. */
export const BANK_KEYS: ReadonlyMap<number, (first: number) => number> = new Map([
  [BANK_LEFT, (first: number) => (Math.ceil(first / STRIPS) - 1) * STRIPS],
  [BANK_RIGHT, (first: number) => (Math.floor(first / STRIPS) + 1) * STRIPS],
  [CHANNEL_LEFT, (first: number) => first - 1],
  [CHANNEL_RIGHT, (first: number) => first + 1],
]);

/** Whether that strip may be first. Those that all fit on the unit stay where they are. */
export function isInReach(first: number, count: number): boolean {
  return first === 0 || (Number.isInteger(first) && first > 0 && first < count && count > STRIPS);
}

/** The last bank stands in for one that is beyond the strips. */
export function shownFrom(first: number, count: number): number {
  if (isInReach(first, count)) return first;
  return first >= count ? Math.max(Math.ceil(count / STRIPS) - 1, 0) * STRIPS : 0;
}
