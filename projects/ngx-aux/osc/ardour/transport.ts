import { OscLink } from '../osc-profile';
import { OscMessage, OscRequest } from '../packets';
import { isMotion, isToggle } from './addresses';
import { Markers } from './markers';
import { Surface } from './surface';
import { Toggle } from './toggle';
import { Values } from './values';

export const ASK_SPEED: OscRequest = ['/transport_speed'];
export const ASK_RECORD: OscRequest = ['/record_enabled'];

const RECORD = '/rec_enable_toggle';
const STOP: OscRequest = ['/transport_stop', 'f', 1];

/** For this long after Ardour has reported a start or a stop, its speed may lag behind, in ms. */
const RAMP = 500;

/** The transport's switches, as states that can be written and asked for. */
export class Transport {
  private readonly toggles = new Map<string, Toggle>();
  private changedAt = -Infinity;

  constructor(
    private readonly link: OscLink,
    private readonly markers: Markers,
    private readonly values: Values,
    private readonly surface: Surface,
  ) {}

  ask(path: string): OscRequest | undefined {
    if (path === RECORD || path === '/record_enabled') return ASK_RECORD;
    if (path === '/transport_frame') return [path];
    return path === '/transport_speed' || isMotion(path) ? ASK_SPEED : undefined;
  }

  isFlipping(path: string): boolean {
    return this.toggles.get(path)?.isFlipping ?? false;
  }

  write(path: string, value: unknown): OscRequest | OscRequest[] | undefined {
    if (isToggle(path)) return this.toggleAt(path).write(Boolean(value));
    if (path === '/transport_speed')
      return value ? ['/set_transport_speed', 'f', Number(value)] : STOP;
    return path === '/transport_play' && !value ? STOP : undefined;
  }

  receive({ address, args: [value] }: OscMessage): void {
    // Ardour reports that the speed has changed, but not to what.
    if (address === '/transport_play') this.link.send(ASK_SPEED);
    if (isMotion(address)) this.changedAt = performance.now();
    else if (address === '/transport_speed') this.hearSpeed(Number(value));
    // While flips are on their way, a repetition of the old state must not confirm the last of them.
    else if (
      address === '/record_enabled' &&
      !(this.isFlipping(RECORD) && value === this.values.get(RECORD))
    )
      this.values.report(RECORD, value);
  }

  private hearSpeed(speed: number): void {
    const isLagging = performance.now() - this.changedAt < RAMP;
    const states = {
      '/transport_play': speed === 1,
      '/toggle_roll': speed === 1,
      '/transport_stop': speed === 0,
      '/rewind': speed < 0,
      '/ffwd': speed > 0 && speed !== 1,
    };
    for (const [path, isOn] of Object.entries(states))
      this.values.report(path, (isLagging ? this.values.get(path) : undefined) ?? Number(isOn));
  }

  private toggleAt(path: string): Toggle {
    const { link, markers, values, surface } = this;
    const ask = (): void => (path === RECORD ? link.send(ASK_RECORD) : surface.reportAll());
    const toggle = this.toggles.get(path) ?? new Toggle(path, link, markers, values, ask);
    this.toggles.set(path, toggle);
    return toggle;
  }
}
