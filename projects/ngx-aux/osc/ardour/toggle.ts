import { timer } from 'rxjs';
import { OscLink } from '../osc-profile';
import { OscRequest } from '../packets';
import { Markers } from './markers';
import { Values } from './values';

/** How long Ardour may take to report a flip that it has received, in ms. */
const REPORT_DELAY = 300;

/** A flip that has had no effect may still be on its way for this long, and a second would undo it. In ms. */
const MAX_DETOUR = 2000;

/** After this many ms, a write is a new one, and not the last one again. */
const MEMORY = 5000;

/** A flip that Ardour has not been seen to make. */
interface Unconfirmed {
  readonly to: boolean;
  readonly at: number;
  check?: 'asked' | 'answered';
}

/** Sets a switch that Ardour can only be told to flip, by counting the flips that are on their way. */
export class Toggle {
  /** What the flips on their way will leave. */
  private expected?: boolean;
  private flips = 0;
  private unconfirmed?: Unconfirmed;

  /** @param ask Has Ardour say what the state is. */
  constructor(
    private readonly path: string,
    private readonly link: OscLink,
    private readonly markers: Markers,
    private readonly values: Values,
    private readonly ask: () => void,
  ) {}

  get isFlipping(): boolean {
    return this.expected !== undefined;
  }

  /** If the state is not known yet, nothing is sent until the backend tries again. */
  write(isOn: boolean): OscRequest[] {
    const state = this.expected ?? this.values.get(this.path);
    if (state === undefined || Boolean(state) === isOn) return this.isFlipping ? [this.mark()] : [];
    const { unconfirmed: last } = this;
    const now = performance.now();
    if (last?.to === isOn && now - last.at < MEMORY) {
      if (last.check !== 'answered') return this.check(last);
      if (now - last.at < MAX_DETOUR) return [];
    }
    this.unconfirmed = { to: isOn, at: now };
    this.expected = isOn;
    this.flips++;
    return [[this.path, 'f', 1], this.mark()];
  }

  /** It may be the report that was lost, and not the flip. */
  private check(flip: Unconfirmed): OscRequest[] {
    if (!flip.check) this.ask();
    flip.check = 'asked';
    return [this.markers.next(() => (flip.check = 'answered'))];
  }

  /** Once the flips have arrived or got lost, Ardour's last word counts again. */
  private mark(): OscRequest {
    const { flips } = this;
    const settle = (): void => {
      if (flips !== this.flips || !this.isFlipping) return;
      if (Boolean(this.values.get(this.path)) === this.expected) this.unconfirmed = undefined;
      this.expected = undefined;
      this.values.repeat(this.path);
    };
    return this.markers.next(() => this.link.lifetime.add(timer(REPORT_DELAY).subscribe(settle)));
  }
}
