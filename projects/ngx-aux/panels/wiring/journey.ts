import { Part } from './part';

/** A value's leaving a slot along a connection. */
export interface Step {
  readonly source: Part;
  readonly slot: string;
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
  readonly wave: { isStopped: boolean };
}

export function onward(before: Partial<Journey> | undefined, step: Step): Journey {
  return {
    steps: before?.steps?.concat(step) ?? [step],
    user: before?.user ?? (step.byUser ? step.source.element : undefined),
    isInit: before?.isInit,
    wave: before?.wave ?? { isStopped: false },
  };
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
