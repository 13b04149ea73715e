import { AuxParameter, AuxWrite } from 'ngx-aux';
import { isNear, isSame } from './comparing';

/** What a write has left on its device, so that it can later be told whether anybody has changed that. */
export class Imprint {
  readonly written: unknown;
  /** Resolves when `end` is known. */
  readonly ended: Promise<void>;
  end?: 'done' | 'refused' | 'unanswered';

  /** What the device made of it. */
  private settled: unknown;

  constructor(write: AuxWrite) {
    const { parameter, deviceValue } = write;
    this.written = deviceValue;
    this.ended = write.ended().then((end) => {
      this.end = end;
      if (end === 'done' && write.isLatest() && !parameter.state().pending)
        this.settled = parameter.deviceValue();
    });
  }

  /** What the device is taken to have of it. */
  get value(): unknown {
    return this.settled ?? this.written;
  }

  isIntact(parameter: AuxParameter, current: unknown): boolean {
    const { written, settled } = this;
    if (isSame(written, current) || isSame(settled, current)) return this.end !== 'refused';
    return this.end !== 'refused' && settled === undefined && isNear(parameter, written, current);
  }
}
