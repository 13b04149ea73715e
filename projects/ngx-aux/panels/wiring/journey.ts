import { ɵsameValue as sameValue } from 'ngx-aux';
import { Part } from './part';

/** What journeys need to know of a connection. */
export interface Route {
  /** The serial number of the newest wave that has come along it. */
  newest: number;
  /** What its source has shown last. */
  value?: unknown;
}

/** A value's leaving a slot along a connection. */
export interface Step {
  readonly source: Part;
  readonly slot: string;
  readonly route: Route;
  /** The newest wave that has stopped here because it repeats this value. */
  standsFor?: number;
  /** Whether the source tells of it as the user's change. */
  readonly byUser: boolean;
}

/** How far a value has come, through connections and their hooks. */
export interface Journey {
  /** The latest last. */
  readonly steps: readonly Step[];
  /** The element on which the user set it off, if they did. */
  readonly user?: Element;
  /** Whether an init set it off. */
  readonly isInit?: boolean;
  /** Shared with everything else that the first value set off. */
  readonly wave: Wave;
  /** Whether it is what an element still shows, after it has been given another value. */
  readonly isOldValue?: boolean;
  /** Whether an element on its way has answered late. */
  readonly isLate?: boolean;
  /** The steps of the value that it seems to be a late answer to. */
  readonly likelySteps?: readonly Step[];
  /** How often in a row it has seemed so. */
  readonly echoes?: number;
}

export interface Wave {
  /** Higher for one that began later. */
  readonly serial: number;
  isStopped: boolean;
}

export function onward(before: Partial<Journey> | undefined, step: Step, wave: Wave): Journey {
  return {
    ...before,
    steps: before?.steps?.concat(step) ?? [step],
    user: before?.user ?? (step.byUser ? step.source.element : undefined),
    wave,
  };
}

/** The serial number of the newest wave whose value it carries. */
export function serialOf({ wave, steps, likelySteps = [] }: Journey): number {
  return Math.max(wave.serial, ...[...likelySteps, ...steps].map((step) => step.standsFor ?? 0));
}

/** Whether it has come round a cycle to this slot, which still shows the value. */
export function isReturn(journey: Journey, part: Part, slot: string, value: unknown): boolean {
  const isDeparture = (step: Step): boolean => step.source === part && step.slot === slot;
  return pastOf(journey).some((step) => isDeparture(step) && sameValue(step.route.value, value));
}

/** Whether it has come round a cycle to this slot, where it would undo a newer value. */
export function isOutdated(journey: Journey, part: Part, slot: string): boolean {
  const { steps, likelySteps, isOldValue, isLate } = journey;
  const serial = serialOf(journey);
  const isOvertaken = ({ route }: Step): boolean => route.newest > serial;
  // A slow element may take its value in one slot, and tell it in another.
  const isDeparture = (step: Step): boolean =>
    step.source === part && (step.slot === slot || Boolean(isLate || isOldValue));
  const past = pastOf(journey);
  if (past.some((step) => isDeparture(step) && (isOldValue || isOvertaken(step)))) return true;
  const last = steps[steps.length - 1];
  const isSecondLap = (step: Step): boolean => step !== last && step.route === last.route;
  const answered = likelySteps?.at(-1);
  return isOvertaken(last) && (past.some(isSecondLap) || answered?.route === last.route);
}

/** Steps that are only likely count once an element on the way has proved slow. */
function pastOf({ steps, likelySteps = [], isOldValue, isLate }: Journey): readonly Step[] {
  return isOldValue || isLate ? [...likelySteps, ...steps] : steps;
}

/** Whether it went in by this slot of a compound, so that what comes out there is an answer. */
export function hasEntered({ steps }: Partial<Journey>, compound: Element, slot: string): boolean {
  const isEntry = (step: Step): boolean =>
    step.source.isInside === true && step.source.element === compound && step.slot === slot;
  return steps?.some(isEntry) ?? false;
}

/** Whether it came from this member to a slot of its compound, and has turned inward there. */
export function comesBackTo({ steps }: Journey, member: Part): boolean {
  const turn = steps.findLastIndex(({ source, byUser }) => source.isInside && byUser);
  const isEarlier = ({ source }: Step, index: number): boolean => index < turn && source === member;
  return !member.isInside && steps.some(isEarlier);
}
