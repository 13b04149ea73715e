import { Subscription, timer } from 'rxjs';
import { Destination } from './parcel';

/** How much later than a lost packet one may still arrive, in ms. The longer, the likelier another client's value is taken for it. */
const MAX_DETOUR = 2000;

/** The same, where nothing shows that a packet has gone astray. */
const SHORT_DETOUR = 500;

/**
 * What is known of a value of ours.
 * - `before`: the device had it before these writes.
 * - `seen`: it was written once, and seen to arrive.
 * - `repeated`: its write changed nothing, so its arrival could not be seen.
 * - `astray`: its write or the answer was lost, or is still on its way.
 */
export type Fate = 'before' | 'seen' | 'repeated' | 'astray';

interface Recent {
  readonly value: unknown;
  readonly fate: Fate;
  /** When that became known. */
  readonly at: number;
  /** When an answer to its write would have been given up for lost. */
  readonly due: number;
}

/** Packets can change places. This knows the recent values of one address, which may yet come back. */
export class Stragglers {
  private recent: Recent[] = [];
  private watching?: Subscription;

  /** @param ended Called when the last of them can no longer come. */
  constructor(
    private readonly to: Destination,
    private readonly ended: () => void,
  ) {}

  get isEmpty(): boolean {
    return this.recent.length === 0;
  }

  private get isAstray(): boolean {
    return this.recent.some(({ fate }) => fate === 'astray');
  }

  /** @param sentAt When its last copy was sent. */
  add(value: unknown, fate: Fate, sentAt: number): void {
    if (!this.to.isRepeatable || this.to.isToggle || value === undefined) return;
    const now = performance.now();
    const due = sentAt + this.to.roundTrip.lossTimeout;
    this.recent = [...this.recent, { value, fate, due, at: now }].filter(
      (it) => it.due + MAX_DETOUR > now,
    );
  }

  /** What a report may come of: a late write that has changed the device, or only a late answer. */
  explain(report: unknown): 'write' | 'answer' | undefined {
    const { recent, to } = this;
    const matches = recent.filter(({ value }) => to.took(value, report));
    if (matches.some((it) => this.mayLand(it))) return 'write';
    // Where each write has had its own answer, only a poll's can be late, and another client is soon the likelier cause.
    const isOrderly = recent.every(({ fate }) => fate === 'before' || fate === 'seen');
    const replacedAt = (it: Recent): number => recent[recent.indexOf(it) + 1]?.at ?? Infinity;
    return matches.some((it) => !isOrderly || performance.now() - replacedAt(it) < SHORT_DETOUR)
      ? 'answer'
      : undefined;
  }

  /** The last write has arrived. A device need not echo, so it is read soon, and when no other can land any more. */
  watch(settled: unknown): void {
    const { to, recent } = this;
    const { lossTimeout } = to.roundTrip;
    const leftOf = (some: Recent[], detour: number): number =>
      Math.max(0, ...some.map(({ due }) => due + detour - performance.now()));
    this.rest();
    this.watching = timer(leftOf(recent, MAX_DETOUR) + lossTimeout).subscribe(() => {
      this.clear();
      this.ended();
    });
    const threats = recent.filter((it) => this.mayLand(it) && !to.took(it.value, settled));
    const left = leftOf(threats, this.isAstray ? MAX_DETOUR : SHORT_DETOUR);
    for (const delay of threats.length > 0 && to.isCheapToRead
      ? new Set([Math.min(lossTimeout, left), left])
      : []) {
      this.watching.add(timer(delay).subscribe(() => to.read()));
    }
  }

  rest(): void {
    this.watching?.unsubscribe();
  }

  clear(): void {
    this.rest();
    this.recent = [];
  }

  /** Where one write has gone astray, an answer may have been taken for the wrong one, so none is sure. */
  private mayLand({ fate, due }: Recent): boolean {
    if (fate === 'before') return false;
    const lastAnswer = due + SHORT_DETOUR + this.to.roundTrip.lossTimeout;
    return this.isAstray || (fate === 'repeated' && performance.now() < lastAnswer);
  }
}
