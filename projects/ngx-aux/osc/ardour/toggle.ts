import { timer } from 'rxjs';
import { OscLink } from '../osc-profile';
import { OscRequest } from '../packets';
import { Markers } from './markers';
import { Values } from './values';

/** How long Ardour may take to report a flip that it has received, in ms. */
const REPORT_DELAY = 300;

/** Sets a switch that Ardour can only be told to flip, by counting the flips that are on their way. */
export class Toggle {
  /** What the flips on their way will leave. */
  private expected?: boolean;
  private flips = 0;

  constructor(
    private readonly path: string,
    private readonly link: OscLink,
    private readonly markers: Markers,
    private readonly values: Values,
  ) {}

  get isFlipping(): boolean {
    return this.expected !== undefined;
  }

  /** If the state is not known yet, nothing is sent until the backend tries again. */
  write(isOn: boolean): OscRequest[] {
    const state = this.expected ?? this.values.get(this.path);
    if (state === undefined || Boolean(state) === isOn) return this.isFlipping ? [this.mark()] : [];
    this.expected = isOn;
    this.flips++;
    return [[this.path, 'f', 1], this.mark()];
  }

  /** Once the flips have arrived or got lost, Ardour's last word counts again. */
  private mark(): OscRequest {
    const { flips } = this;
    const settle = (): void => {
      if (flips !== this.flips || !this.isFlipping) return;
      this.expected = undefined;
      this.values.repeat(this.path);
    };
    return this.markers.next(() => this.link.lifetime.add(timer(REPORT_DELAY).subscribe(settle)));
  }
}
