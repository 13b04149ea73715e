import { AuxAuthor, AuxParameter } from 'ngx-aux';
import { Subscription } from 'rxjs';
import { Timer } from '../shared/timer';

/** A device whose steps are not described may round by this share of the travel. */
const COARSE = 0.1;

/** Most round by less than this. */
const FINE = 0.04;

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
  private reported: unknown;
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
    this.reported = parameter.deviceValue();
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
    const isWritten = parameter.took(latest.written, value);
    // A device that sends no echo counts as having it by now.
    if (isWritten && !pending) this.rounded = undefined;
    if (isWritten || value === this.rounded) {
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
    // A device that rounds it to what it has may say nothing.
    if (this.reported !== undefined) this.noteRounding(this.reported);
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
    this.reported = value;
    if (!latest || this.isEchoed) return;
    if (parameter.took(latest.written, value)) {
      [this.isEchoed, this.earlier, this.rounded] = [true, [], undefined];
      return;
    }
    if (this.isEarlier(value)) this.late.start(LATE);
    if (parameter.state().pending) this.noteRounding(value);
  }

  /** A later report replaces the candidate if it is nearer, or near enough for a device that rounds one way. */
  private noteRounding(value: unknown): void {
    const { parameter, latest, rounded } = this;
    if (!latest || parameter.took(latest.written, value) !== undefined) return;
    const bound =
      rounded === undefined ? COARSE : Math.max(this.distance(rounded, latest.position), FINE);
    if (this.distance(value, latest.position) <= bound) this.rounded = value;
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
