import { ɵWrite as Write, ɵisEcho as isEcho } from 'ngx-aux';

/** A write that nothing has answered for this long is forgotten, in ms. */
const MEMORY = 30_000;

const MAX_UNREPORTED = 1000;

interface Timed {
  readonly write: Write;
  readonly at: number;
  /** Whether the next change can only be about this write, even if the device has rounded it. */
  leads: boolean;
}

/** Times one target's writes, from their sending to the device's report or reply. */
export class RoundTrip {
  /** The latest measurement, in ms. */
  latest?: number;

  private unreported: Timed[] = [];

  /** Returns the function to call if the write's promise resolves. */
  wrote(write: Write): () => void {
    const at = performance.now();
    const before = this.unreported.at(-1);
    const timed = { write, at, leads: !before || at - before.at > before.write.terms.settle };
    if (timed.leads) this.unreported = [];
    if (this.unreported.push(timed) > MAX_UNREPORTED) this.unreported.shift();
    return () => {
      // On other terms a resolved promise does not say that the device has the write.
      if (write.terms.confirm !== 'reply' || !this.unreported.includes(timed)) return;
      this.latest = performance.now() - at;
      timed.leads = false;
    };
  }

  heard(value: unknown, previous: unknown): void {
    const { unreported } = this;
    if (unreported.length === 0) return;
    const echoed = unreported.findIndex(({ write }) => isEcho(value, write.value));
    const { write, at, leads } = unreported[Math.max(echoed, 0)];
    const elapsed = performance.now() - at;
    const isOutcome = leads && elapsed <= write.terms.settle && !isEcho(value, previous);
    if (echoed < 0 && !isOutcome) return;
    if (elapsed <= MEMORY && write.answer !== 'refused') this.latest = elapsed;
    unreported.splice(0, Math.max(echoed, 0) + 1);
  }
}
