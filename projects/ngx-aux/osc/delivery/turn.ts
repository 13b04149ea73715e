import { PacedWork, Pacer, Requesters } from 'ngx-aux/backends';

/** One address's place among those that may have writes under way. */
export class Turn implements PacedWork {
  /** Its writes, whose time stands still while it waits. */
  readonly requesters = new Requesters();

  private done?: () => void;

  constructor(
    private readonly pacer: Pacer,
    private readonly work: () => void,
  ) {}

  get hasPlace(): boolean {
    return this.done !== undefined;
  }

  get isEnvied(): boolean {
    return this.pacer.waiting > 0;
  }

  /** Runs the work when a place is free. One that it has is kept until then. */
  take(rank: number): void {
    this.pacer.add(this, rank, this.requesters);
  }

  start(done: () => void): void {
    this.giveUp();
    this.done = done;
    this.work();
  }

  giveUp(): void {
    // Later, since the next in line may be about to be withdrawn as well.
    if (this.done) queueMicrotask(this.done);
    this.done = undefined;
  }

  close(): void {
    this.pacer.remove(this);
    this.giveUp();
  }
}
