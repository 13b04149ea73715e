import { AuxRendering } from './aux-rendering';

/** Runs work once the views stand in their places, but before the browser paints them. */
export function afterCheck(rendering: AuxRendering, work: () => void): void {
  rendering.whileChecking(() => (rendering.afterwards ??= new Afterwards()).due.add(work));
}

class Afterwards {
  readonly due = new Set<() => void>();

  run(): void {
    for (const work of this.due) {
      this.due.delete(work);
      work();
    }
  }
}
