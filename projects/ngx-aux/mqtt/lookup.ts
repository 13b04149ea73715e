import { PacedWork, Pacer, Requester } from 'ngx-aux/backends';
import { Broker, Filter } from './filter';

/** How long after the acknowledgement the retained state may come, in ms. */
const LINGER = 200;

interface LookupEvents {
  failed(error: Error): void;
  /** @param wasCutShort It was stopped, and may not have run its course. */
  ended(wasCutShort: boolean): void;
}

/** A subscription to one topic that lasts until its retained state has come, or would have. */
export class Lookup implements PacedWork {
  private filter?: Filter;
  private timer?: ReturnType<typeof setTimeout>;
  private isCutShort = false;

  constructor(
    private readonly topic: string,
    private readonly broker: Broker,
    private readonly pacer: Pacer,
    private readonly requester: Requester,
    private readonly events: LookupEvents,
  ) {}

  start(done: () => void): void {
    const filter: Filter = (this.filter = new Filter(
      this.topic,
      this.broker,
      {
        subscribed: () => void (this.timer = setTimeout(() => filter.want(false), LINGER)),
        // Access rules may allow only the wildcard, whose own state then has to do.
        failed: (error, isRefused) => isRefused || this.events.failed(error),
        ended: () => {
          this.close();
          this.events.ended(this.isCutShort);
          done();
        },
      },
      this.requester,
    ));
    filter.want(true);
  }

  stop(): void {
    if (this.isCutShort) return;
    this.isCutShort = true;
    if (this.filter) this.filter.want(false);
    else if (this.pacer.remove(this)) this.events.ended(false);
  }

  close(): void {
    clearTimeout(this.timer);
    this.pacer.remove(this);
    this.filter?.close();
  }
}
