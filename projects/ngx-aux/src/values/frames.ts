/** How long a frame is waited for, in ms. A hidden tab has none, nor has a server. */
const PATIENCE = 100;

const SHARED = Symbol.for('ngx-aux frames');

interface RootZone {
  readonly root: { run(work: () => void): void };
}

/** Runs work in the next animation frame, with one callback for all of it. */
export class Frames {
  #waiting: (() => void)[] = [];
  #frame?: number;
  #timer?: ReturnType<typeof setTimeout>;

  request(work: () => void): void {
    if (this.#waiting.push(work) > 1) return;
    outsideZones(() => {
      this.#frame = globalThis.requestAnimationFrame?.(this.#run);
      this.#timer = setTimeout(this.#run, PATIENCE);
    });
  }

  readonly #run = (): void => {
    if (this.#frame !== undefined) cancelAnimationFrame(this.#frame);
    clearTimeout(this.#timer);
    const due = this.#waiting;
    this.#waiting = [];
    for (const work of due) work();
  };
}

/** Frames belong to the window, so their queue lives there. Without one, nothing is shared. */
export function sharedFrames(): Frames {
  if (typeof window === 'undefined') return new Frames();
  return ((window as { [SHARED]?: Frames })[SHARED] ??= new Frames());
}

/** An operator has no injector to ask for `NgZone`. */
function outsideZones(work: () => void): void {
  const zone = (globalThis as { Zone?: RootZone }).Zone;
  if (zone) zone.root.run(work);
  else work();
}
