import { Pacer } from '../shared/pacer';

/** The least time to wait for a read that may have been lost, in ms. */
const MIN_PATIENCE = 250;

/** The reads of one session, and how long they take. */
export class ReadQueue extends Pacer {
  private roundTrip = 500;

  /** How long the answer to a read is worth waiting for, in ms. */
  get patience(): number {
    return Math.max(2 * this.roundTrip, MIN_PATIENCE);
  }

  /** One slow answer counts at once, and quick ones by degrees. */
  measured(roundTrip: number): void {
    this.roundTrip = Math.max(roundTrip, 0.8 * this.roundTrip + 0.2 * roundTrip);
  }
}
