import { Unsubscribable } from 'rxjs';
import { Scale } from '../descriptions/scale';
import { describeValue } from '../errors/wording';
import { asNumber } from '../values/as-number';
import { clamp } from '../values/rounding';
import { AuxAuthor } from './author';
import { Guard } from './guard';
import { Journal, Ledger } from './ledger';

/** The ends that writes may not pass, in the description's units. */
export interface AuxLimit {
  readonly min?: number;
  readonly max?: number;
}

/** What a limit has to know of its value. */
export interface Meaning {
  readonly scale: Scale | undefined;
  /** Whether a description may yet come, so that the device's units are not known. */
  readonly isUnknown: boolean;
  /** Whether only a control knows its units, so that a limit could be meant in either. */
  readonly isAmbiguous: boolean;
}

type Restrain = (binding: object, guard: Guard) => Unsubscribable | undefined;

/** The limits and locks of one application. */
export class Guards {
  private readonly limits = new WeakMap<Ledger, { meaning: Meaning; all: Set<AuxLimit> }>();
  private readonly locks = new WeakMap<Ledger, Set<object>>();
  private readonly prefixes = new Set<{ readonly text: string }>();
  /** So that a guard stays the same object until it changes. */
  private readonly made = new WeakMap<Ledger, LedgerGuard>();

  constructor(
    private readonly journal: Journal,
    private readonly restrain: Restrain,
  ) {}

  /** What all of a target's limits leave. */
  limitOf(ledger: Ledger): Required<AuxLimit> | undefined {
    const all = [...(this.limits.get(ledger)?.all ?? [])];
    if (all.length === 0) return undefined;
    return {
      min: Math.max(...all.map(({ min = -Infinity }) => min)),
      max: Math.min(...all.map(({ max = Infinity }) => max)),
    };
  }

  /** Each of these returns the function that takes the guard off. */
  limit(
    ledger: Ledger,
    meaning: Meaning,
    { min = -Infinity, max = Infinity }: AuxLimit,
  ): () => void {
    if (meaning.isAmbiguous) throw ambiguity();
    const others = this.limitOf(ledger);
    if (others && (min > others.max || max < others.min)) {
      throw new RangeError(
        `This limit and another, from ${others.min} to ${others.max}, would leave no value. Lift that one first.`,
      );
    }
    const limits = this.limits.get(ledger) ?? { meaning, all: new Set() };
    this.limits.set(ledger, limits);
    return this.put(limits.all, { min, max }, () => [ledger]);
  }

  lock(ledger: Ledger): () => void {
    const locks = this.locks.get(ledger) ?? new Set();
    this.locks.set(ledger, locks);
    return this.put(locks, {}, () => [ledger]);
  }

  lockAddresses(text: string): () => void {
    const all = (): Ledger[] => this.journal.addressLedgers?.() ?? [];
    return this.put(this.prefixes, { text }, () => all().filter((it) => begins(it, text)));
  }

  private put<T>(set: Set<T>, member: T, affected: () => Ledger[]): () => void {
    const announce = (): void => affected().forEach((ledger) => ledger.announce());
    this.journal.guardOf = this.guardOf;
    set.add(member);
    announce();
    return () => void (set.delete(member) && announce());
  }

  private readonly guardOf = (ledger: Ledger): Guard | undefined => {
    let isLocked = !!this.locks.get(ledger)?.size;
    for (const { text } of this.prefixes) isLocked ||= begins(ledger, text);
    const limit = isLocked ? undefined : this.limitOf(ledger);
    if (!isLocked && !limit) return undefined;
    const made = this.made.get(ledger);
    if (made && made.limit?.min === limit?.min && made.limit?.max === limit?.max) return made;
    const guard = new LedgerGuard(ledger, limit, this.limits.get(ledger)?.meaning, this.restrain);
    this.made.set(ledger, guard);
    return guard;
  };
}

/** A limit, or without one a lock. */
class LedgerGuard implements Guard {
  /** While a control is being locked, the release of its button still gets through. */
  private isLettingGo = false;

  constructor(
    private readonly ledger: Ledger,
    readonly limit: Required<AuxLimit> | undefined,
    private readonly meaning: Meaning | undefined,
    private readonly restrainWith: Restrain,
  ) {}

  get isLocked(): boolean {
    return !this.limit;
  }

  restrain(binding: object): Unsubscribable | undefined {
    return this.letGo(() => this.restrainWith(binding, this));
  }

  letGo<T>(work: () => T): T {
    this.isLettingGo = true;
    try {
      return work();
    } finally {
      this.isLettingGo = false;
    }
  }

  admit(written: unknown, author?: AuxAuthor): unknown {
    const { limit, meaning, ledger } = this;
    if (!limit && this.isLettingGo && author?.kind === 'hand') return written;
    if (!limit) throw new Error('It is locked. Call the function that lock() gave to unlock it.');
    if (meaning?.isUnknown) {
      throw new Error('It has a limit, and no description yet that says what the limit means.');
    }
    if (meaning?.isAmbiguous) throw ambiguity();
    const scale = meaning?.scale;
    const inUnits = (value: unknown): number => asNumber(scale ? scale.fromDevice(value) : value);
    const value = inUnits(written);
    if (Number.isNaN(value)) {
      throw new TypeError(`It has a limit, and so takes a number, not ${describeValue(written)}.`);
    }
    const fits = (it: unknown): boolean => clamp(Number(it), limit.min, limit.max) === it;
    // The device's rounding must not take it over the limit either.
    if (fits(value) && fits(scale?.snap(value) ?? value)) return written;

    // A hand that finds the value beyond the limit may only bring it nearer, and with no jump.
    const { lastOpen, reported } = ledger;
    const present = lastOpen ? lastOpen.value : reported;
    const from = author?.kind === 'hand' && present !== undefined ? inUnits(present) : NaN;
    if (from > limit.max && value > limit.max) return value < from ? written : present;
    if (from < limit.min && value < limit.min) return value > from ? written : present;
    if (!scale) return clamp(value, limit.min, limit.max);
    const nearest = scale.within(value, limit.min, limit.max);
    if (fits(nearest)) return scale.toDevice(nearest);
    throw new RangeError(`It has no value within its limit, from ${limit.min} to ${limit.max}.`);
  }
}

function ambiguity(): Error {
  return new Error(
    "Only its control has a description, and a limit would be in the device's units. Give that description to parameters.get(), or to the backend.",
  );
}

function begins({ keeper }: Ledger, prefix: string): boolean {
  return keeper.addressText?.startsWith(prefix) ?? false;
}
