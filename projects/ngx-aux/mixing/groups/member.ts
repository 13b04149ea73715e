import { AuxAuthor, AuxParameter, AuxWrite } from 'ngx-aux';
import { inUnits, isSame, isSilence } from '../shared/comparing';
import { Imprint } from '../shared/imprint';

/** One parameter of a group, and where the group would have it if nothing stopped it. */
export class Member {
  /** In its own unit, and beyond its ends and limits too. `-Infinity` was silent when it joined, and has no offset. */
  level?: number;
  /** The author that is bringing it up from silence, and so moves it alone. */
  loner?: AuxAuthor;

  /** The last write that the group has accounted for, or else the device value that it found. */
  private known?: Imprint | { readonly found: unknown };

  constructor(readonly parameter: AuxParameter) {}

  /** Whether something has changed it that the group knows nothing of. */
  hasStrayed(deviceValue: unknown): boolean {
    const { known, parameter } = this;
    if (known instanceof Imprint) return !known.isIntact(parameter, deviceValue);
    return !known || !isSame(known.found, deviceValue);
  }

  /** Takes its offset from this value. */
  rejoin(deviceValue: unknown): void {
    const { parameter } = this;
    const value = inUnits(parameter, deviceValue);
    this.known = { found: deviceValue };
    this.level = isSilence(parameter, value)
      ? -Infinity
      : typeof value === 'number'
        ? value
        : undefined;
  }

  /** Whether its ends, limits and steps make this value of a level. */
  wouldBeAt(level: number, value: unknown): boolean {
    const { min = -Infinity, max = Infinity } = this.parameter.limits() ?? {};
    const scale = this.parameter.scale();
    return isSame(
      scale ? scale.within(level, min, max) : Math.min(Math.max(level, min), max),
      value,
    );
  }

  /** The group has accounted for this write. */
  note(write: AuxWrite): void {
    this.known = new Imprint(write);
  }
}
