import { Flight } from './flight';

/** Where replies have no ids, a lost one shifts each later reply to the read before its own. So many show that. */
const SURE_SHIFTS = 2;

/** The promised reads of one path that a poll has not waited for. Their answers are still good. */
export class PassedReads {
  /** Oldest first. */
  flights: readonly Flight[] = [];

  /** How often in a row a read's own answer has stayed out, after that to an earlier one had come. */
  private shifts = 0;

  /** Whether each answer is known to go to the read before its own. */
  get areShifted(): boolean {
    return this.shifts >= SURE_SHIFTS;
  }

  add(flight: Flight): void {
    if (!flight.isTooEarly) this.flights = [...this.flights, flight];
  }

  clear(): void {
    this.flights = [];
  }

  /** Tells whether a late answer to this read counts. If so, those to older reads no longer do. */
  takeAnswer(flight: Flight): boolean {
    const index = this.flights.indexOf(flight);
    if (index < 0 || flight.isOvertaken) return false;
    this.flights = this.flights.slice(index + 1);
    return true;
  }

  /** The answer to the current read has stayed out, though that to an earlier one has come. */
  countShift(current: Flight): void {
    if (++this.shifts !== SURE_SHIFTS) return;
    for (const flight of [...this.flights, current]) flight.withdraw?.();
  }

  resetShifts(): void {
    this.shifts = 0;
  }
}
