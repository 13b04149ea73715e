// How the store treats a write that is only a part of a value, or a call.
import { ɵisPlainData as isPlainData } from 'ngx-aux';
import { withPart } from '../shared/whole-values';
import { Entry } from './entry';

export function isWhole({ route, backend }: Entry, value: unknown): boolean | undefined {
  return route && backend?.isWhole ? backend.isWhole(route.path, value) : true;
}

/** Gives what the ledger is to expect of a write: for a part, the value with that part changed. */
export function anticipate(entry: Entry, value: unknown): unknown {
  const { ledger } = entry;
  const isWholeKnown = ledger.isPending ? !entry.expectsPart : entry.value !== undefined;
  const isPartial = isPart(entry, value);
  entry.expectsPart = isPartial && !isWholeKnown;
  return isPartial ? withPart(ledger.expected, value) : value;
}

/** Whether only the device can tell the outcome. A number for a number is its own. */
export function isPart(entry: Entry, value: unknown): boolean {
  const isNested = isPlainData(value) || isPlainData(entry.value);
  return isNested && isWhole(entry, value) === false;
}
