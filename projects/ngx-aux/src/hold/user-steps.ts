import { findEcho, isEchoOf } from '../values/echoes';

/** A value that comes later than this after a step, in ms, is not its echo. */
const LONGEST_ROUND_TRIP = 3000;

/** A value that came this shortly before a step, in ms, is from a sink that heard of the step first. */
const AT_ONCE = 10;

interface Step {
  readonly value: unknown;
  readonly at: number;
}

/**
 * The user's recent changes to one option, for a binding that cannot see what is sent. A device
 * repeats them at the pace at which they were made, so each echo tells when the next is due.
 */
export class UserSteps {
  /** None before the one that was echoed last. */
  private steps: Step[] = [];
  /** How long the first step's echo took, if that is the latest value. */
  private roundTrip?: number;
  /** The latest value, if it is no echo. */
  private other?: Step;

  get isEmpty(): boolean {
    return this.steps.length === 0;
  }

  add(value: unknown): void {
    const { other } = this;
    const at = performance.now();
    this.steps = [...this.awaited(at), { value, at }];
    if (other && at - other.at < AT_ONCE) this.receive(other.value);
  }

  receive(value: unknown): void {
    const at = performance.now();
    const steps = this.awaited(at);
    const index = findEcho(steps, value);
    this.steps = steps.slice(Math.max(index, 0));
    this.other = index < 0 ? { value, at } : undefined;
    // A device that clamps repeats one value, which must not put off its showing.
    if (index !== 0) this.roundTrip = undefined;
    if (index >= 0) this.roundTrip ??= at - steps[index].at;
  }

  /** The time at which the next step's echo should replace the latest value, if one is to come. */
  get nextEcho(): number | undefined {
    const { steps, roundTrip } = this;
    if (roundTrip === undefined) return undefined;
    const next = steps.find((step) => !isEchoOf(steps[0], step.value));
    return next && next.at + roundTrip;
  }

  private awaited(now: number): Step[] {
    return this.steps.filter(
      ({ at }, index) => now - at < LONGEST_ROUND_TRIP || (!index && this.roundTrip !== undefined),
    );
  }
}
