import { Signal, computed, signal } from '@angular/core';
import { AuxDescription, AuxParameter, AuxParameterSource } from 'ngx-aux';
import { Surroundings, isInputUnset } from '../shared/surroundings';

/** What a control is to work on. */
export interface Assignment {
  readonly to: AuxParameterSource | null | undefined;
  /** What a button writes. */
  readonly value?: unknown;
  readonly description?: AuxDescription;
}

/** Whom an `Aim` tells. */
export interface AimOwner {
  /** The assignment, or its parameter's value or state, may have changed. */
  changed(): void;
  fail(error: unknown): void;
}

/** The parameter that a control is on. It moves to another only when it is told to. */
export class Aim {
  readonly parameter = signal<AuxParameter | undefined>(undefined);
  assignment: Assignment = { to: undefined };

  private readonly wanted: Signal<Assignment>;
  private readonly stopWatching: () => void;
  private stopFollowing?: () => void;
  private next?: { assignment: Assignment; parameter?: AuxParameter };

  constructor(
    assign: () => Assignment,
    private readonly surroundings: Surroundings,
    private readonly owner: AimOwner,
  ) {
    this.wanted = computed(() => {
      try {
        return assign();
      } catch (error) {
        if (!isInputUnset(error)) surroundings.outside(() => owner.fail(error));
        return { to: undefined };
      }
    });
    this.stopWatching = surroundings.watch(this.wanted, () => owner.changed());
  }

  /** Whether it should be on another parameter. This asks afresh, since a message may come before an effect runs. */
  get isOutdated(): boolean {
    return this.find().parameter !== this.parameter();
  }

  /** Takes the latest assignment. */
  renew(): void {
    const { assignment, parameter } = this.find();
    this.assignment = assignment;
    if (parameter === this.parameter()) return;
    this.follow(false);
    this.parameter.set(parameter);
  }

  /** Keeps the parameter's value current, or stops that. An action has none. */
  follow(isWanted: boolean): void {
    const { stopFollowing } = this;
    const parameter = this.parameter();
    if (!isWanted || !parameter || parameter.scale()?.type === 'action') {
      this.stopFollowing = undefined;
      stopFollowing?.();
    } else if (!stopFollowing) {
      // A value at hand is told before `follow` returns, and the caller is about to look at it.
      let isBegun = false;
      this.stopFollowing = parameter.follow(() => isBegun && this.owner.changed());
      isBegun = true;
    }
  }

  close(): void {
    this.stopWatching();
    this.follow(false);
  }

  private find(): NonNullable<Aim['next']> {
    const assignment = this.wanted();
    if (this.next?.assignment === assignment) return this.next;
    const { to, description } = assignment;
    const next: Aim['next'] = (this.next = { assignment });
    try {
      if (to !== null && to !== undefined)
        next.parameter = this.surroundings.parameters.get(to, description);
    } catch (error) {
      this.owner.fail(error);
    }
    return next;
  }
}
