import {
  AuxElement,
  ɵboundValueOf as boundValueOf,
  ɵcopyOf as copyOf,
  ɵdescribeValue as describeValue,
  ɵsetFallback as setFallback,
} from 'ngx-aux';
import { Report, attempt } from '../errors';
import { Part, slotOf } from './part';
import { Traffic } from './traffic';

/** A slot's first value, from a manifest or a tag. */
export interface Init {
  readonly part: Part;
  readonly slot: string;
  readonly value: unknown;
  readonly report: Report;
}

/** An init of a manifest, with what decides its turn. */
export interface RankedInit extends Init {
  /** How many compounds stand around its part. */
  readonly depth: number;
  /** Whether a compound gives it to itself. */
  readonly isOwn: boolean;
  readonly index: number;
}

/** The last write wins, so the innermost come first. */
export function byPrecedence(a: RankedInit, b: RankedInit): number {
  return b.depth - a.depth || Number(b.isOwn) - Number(a.isOwn) || a.index - b.index;
}

/** The value is copied, since every instance of a compound reads the same manifest. */
export function applyInit({ part, slot, value, report }: Init, traffic: Traffic): void {
  attempt(report, () => {
    const { set, setAsIs = set } = slotOf(part, slot, 'destination');
    // AUX would take "-60" as it is, and then do its sums with text.
    const { auxWidget } = part.element as Partial<AuxElement>;
    const takesNumber = auxWidget?.getOptionType(slot) === 'number';
    if (takesNumber && value && typeof value !== 'number') {
      throw new TypeError(`"${slot}" takes a number, not ${describeValue(value)}.`);
    }
    if (yieldsToBinding(part, slot, value, traffic)) return;
    traffic.during({ isInit: true }, () => setAsIs(copyOf(value)));
  });
}

/**
 * Offers an init's value to a slot, and tells whether a binding has one for it. That is then set
 * again, so that connections carry it in the init's place.
 */
export function yieldsToBinding(
  { element, isInside }: Part,
  slot: string,
  value: unknown,
  traffic: Traffic,
): boolean {
  if (!isInside) setFallback(element, slot, copyOf(value));
  const bound = boundValueOf(element, slot);
  if (bound) traffic.during(undefined, () => bound.recall());
  return bound !== undefined;
}
