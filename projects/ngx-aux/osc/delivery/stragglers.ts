import { Subscription, timer } from 'rxjs';
import { Destination, Parcel } from './parcel';

/** How much later than a lost packet one may still arrive, in ms. The longer, the likelier another client's value is taken for it. */
const MAX_DETOUR = 2000;

/**
 * Packets can change places. This knows the writes to one address that were never seen to arrive,
 * and so may yet land on top of a later one.
 */
export class Stragglers {
  private writes: { readonly value: unknown; readonly until: number }[] = [];
  private watching?: Subscription;

  /** @param ended Called when the last of them can no longer come. */
  constructor(
    private readonly to: Destination,
    private readonly ended: () => void,
  ) {}

  get isEmpty(): boolean {
    return this.writes.length === 0;
  }

  /** @param sentAt When its last copy was sent. */
  add({ value }: Parcel, sentAt: number): void {
    if (!this.to.isRepeatable || this.to.isToggle) return;
    const now = performance.now();
    const until = sentAt + this.to.roundTrip.lossTimeout + MAX_DETOUR;
    this.writes = [...this.writes, { value, until }].filter((write) => write.until > now);
  }

  explain(report: unknown): boolean {
    const grace = performance.now() - this.to.roundTrip.lossTimeout;
    return this.writes.some(({ value, until }) => until > grace && this.to.took(value, report));
  }

  /** The last write has arrived. A device need not echo, so it is read soon, and once more at the end. */
  watch(settled: unknown): void {
    const { to, writes } = this;
    const { lossTimeout } = to.roundTrip;
    const left = Math.max(0, ...writes.map(({ until }) => until - performance.now()));
    this.rest();
    this.watching = timer(left + lossTimeout).subscribe(() => {
      this.clear();
      this.ended();
    });
    if (writes.every(({ value }) => to.took(value, settled))) return;
    for (const delay of new Set([Math.min(lossTimeout, left), left])) {
      this.watching.add(timer(delay).subscribe(() => to.read()));
    }
  }

  rest(): void {
    this.watching?.unsubscribe();
  }

  clear(): void {
    this.rest();
    this.writes = [];
  }
}
