import { Backend, ValueObserver } from 'ngx-aux/backends';
import { Subscription, animationFrames } from 'rxjs';

export const READINGS_PER_FRAME = 16;

/** A device that floods each meter that is subscribed to. A path is a channel's number. */
export class RackBackend implements Backend {
  readonly meters = new Map<number, ValueObserver>();

  open(): Subscription {
    return animationFrames().subscribe(({ elapsed }) =>
      this.meters.forEach((meter, channel) => {
        const swell = -26 + 22 * Math.sin(elapsed / 500 + channel / 3) * Math.cos(channel);
        for (let count = 0; count < READINGS_PER_FRAME; count++)
          meter.next(swell + 4 * Math.random());
      }),
    );
  }

  observe(path: string, observer: ValueObserver): () => void {
    this.meters.set(Number(path), observer);
    return () => this.meters.delete(Number(path));
  }
}
