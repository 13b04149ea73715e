import { signal } from '@angular/core';
import { Step } from './step';

/** The oldest steps are dropped beyond so many, or beyond so many values in all. The newest is always kept. */
const [MAX_STEPS, MAX_VALUES] = [100, 20_000];

export type Side = 'undo' | 'redo';

/** The steps that can be undone, and those that can be redone. The next is the last of each. */
export class History {
  readonly canUndo = signal(false);
  readonly canRedo = signal(false);

  private steps: Record<Side, Step[]> = { undo: [], redo: [] };

  has(step: Step): boolean {
    return this.steps.undo.includes(step);
  }

  isNewest(step: Step): boolean {
    return this.steps.undo.at(-1) === step;
  }

  /** A new step, after which there is nothing to redo. */
  begin(step: Step): void {
    const { undo, redo } = this.steps;
    const last = undo.at(-1);
    // By now the one before has had its chance to be refused.
    if (last && undo.length > 1) undo[undo.length - 2].displaced = [];
    step.displaced = redo.splice(0);
    this.push('undo', step);
  }

  push(side: Side, step: Step): void {
    this.steps[side].push(step);
    this.tell();
  }

  pop(side: Side): Step | undefined {
    const step = this.steps[side].pop();
    this.tell();
    return step;
  }

  /** Call when a step may have turned out to change nothing. */
  review(step: Step): void {
    if (!step.isVoid) return;
    const { undo, redo } = this.steps;
    const isLastWord = this.isNewest(step) && redo.length === 0;
    const without = (all: Step[]): Step[] => all.filter((other) => other !== step);
    this.steps = { undo: without(undo), redo: isLastWord ? step.displaced : without(redo) };
    step.displaced = [];
    this.tell();
  }

  /** Call when a step has grown. */
  trim(): void {
    for (const steps of Object.values(this.steps)) {
      let values = steps.reduce((sum, { edits }) => sum + edits.size, 0);
      while (steps.length > 1 && (steps.length > MAX_STEPS || values > MAX_VALUES)) {
        values -= steps.shift()!.edits.size;
      }
    }
  }

  clear(): void {
    this.steps = { undo: [], redo: [] };
    this.tell();
  }

  private tell(): void {
    this.canUndo.set(this.steps.undo.length > 0);
    this.canRedo.set(this.steps.redo.length > 0);
  }
}
