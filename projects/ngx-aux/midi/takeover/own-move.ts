import { AuxAuthor, AuxParameter } from 'ngx-aux';
import { Subscription } from 'rxjs';
import { Timer } from '../shared/timer';

/** A device whose steps are not described may round by this share of the travel. */
const COARSE = 0.1;

/** How long after a move, or after an echo, the next echo may take, in ms. */
const LATE = 3000;

/** How many writes that may yet be echoed are remembered. */
const MAX_EARLIER = 512;

/**
 * A control's last move, and whether the expected value is still its doing. A slow device that is
 * catching up, or one that rounds, is no other writer.
 */
export class OwnMove {
  private latest?: { position: number; author: AuxAuthor; written: unknown };
  /** What the device had before, and the writes since, until it has reported the last one. */
  private earlier: unknown[] = [];
  /** What the device seems to have made of the last write. */
  private rounded: unknown;
  private isEchoed = false;
  private readonly late = new Timer(() => {
    this.earlier = [];
    this.expired();
  });
  private readonly lifetime = new Subscription();

  /** @param expired Called when it has stopped waiting for echoes. */
  constructor(
    readonly parameter: AuxParameter,
    private readonly expired: () => void,
  ) {
    this.lifetime.add(
      parameter.writes.subscribe(({ author }) => author !== this.latest?.author && this.forget()),
    );
    this.lifetime.add(parameter.reports.subscribe(({ deviceValue }) => this.hear(deviceValue)));
  }

  /** The exact position that was asked for, if the value still stands for that. */
  get position(): number | undefined {
    const { parameter, latest } = this;
    const { failed, pending } = parameter.state();
    if (!latest || failed) return undefined;
    const value = parameter.deviceValue();
    if (value === this.rounded || parameter.took(latest.written, value)) {
      if (!pending) this.earlier = [];
      return latest.position;
    }
    return this.isEarlier(value) ? latest.position : undefined;
  }

  /** @param write Moves the hand, and tells whether the value has followed it all the way. */
  make(position: number, author: AuxAuthor, write: () => boolean): boolean {
    const { parameter } = this;
    if (this.earlier.push(parameter.deviceValue()) > MAX_EARLIER) this.earlier.shift();
    const latest = (this.latest = { position, author, written: undefined as unknown });
    const isTaken = write();
    latest.written = parameter.deviceValue();
    [this.rounded, this.isEchoed] = [undefined, false];
    this.late.start(LATE);
    if (!isTaken || this.distance(latest.written, position) > COARSE) this.forget();
    return this.latest !== undefined;
  }

  forget(): void {
    this.latest = undefined;
    this.earlier = [];
  }

  close(): void {
    this.lifetime.unsubscribe();
    this.late.stop();
  }

  private hear(value: unknown): void {
    const { parameter, latest } = this;
    if (!latest || this.isEchoed) return;
    const took = parameter.took(latest.written, value);
    if (took) [this.isEchoed, this.earlier, this.rounded] = [true, [], undefined];
    else if (this.isEarlier(value)) this.late.start(LATE);
    else if (took === undefined && parameter.state().pending)
      this.noteRounding(value, latest.position);
  }

  /** The nearest report is the likeliest. */
  private noteRounding(value: unknown, position: number): void {
    const nearest = this.rounded === undefined ? COARSE : this.distance(this.rounded, position);
    if (this.distance(value, position) <= nearest) this.rounded = value;
  }

  private isEarlier(value: unknown): boolean {
    return this.earlier.some((written) => this.parameter.took(written, value));
  }

  private distance(deviceValue: unknown, position: number): number {
    const scale = this.parameter.scale();
    if (scale?.type !== 'number') return 0;
    const asked = scale.toPosition(scale.snap(scale.fromPosition(position)));
    return Math.abs(scale.toPosition(scale.fromDevice(deviceValue)) - asked);
  }
}
