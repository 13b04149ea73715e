import { AuxAuthor, AuxParameter, AuxWrite } from 'ngx-aux';
import { inUnits, isSame, isSilence } from '../shared/comparing';
import { Imprint } from '../shared/imprint';

/** One parameter of a group, and where the group would have it if nothing stopped it. */
export class Member {
  /** In its own unit, and beyond its ends and limits too. `-Infinity` was silent when it joined, and has no offset. */
  level?: number;
  /** The author that is bringing it up from silence, and so moves it alone. */
  loner?: AuxAuthor;
  /** Its device has not taken the group's last move. It keeps its offset, and makes up for that at the next. */
  isBehind = false;

  /** The last write that the group has accounted for, or else the device value that it found. */
  private known?: Imprint | { readonly found: unknown };

  constructor(readonly parameter: AuxParameter) {}

  /** Whether something has changed it that the group knows nothing of. */
  hasStrayed(deviceValue: unknown): boolean {
    const { known, parameter } = this;
    if (known instanceof Imprint) return !known.isIntact(parameter, deviceValue);
    return !known || !isSame(known.found, deviceValue);
  }

  /** There is none while its units are not known. */
  levelAt(deviceValue: unknown): number | undefined {
    const { parameter } = this;
    const value = parameter.value() === undefined ? undefined : inUnits(parameter, deviceValue);
    if (isSilence(parameter, value)) return -Infinity;
    return typeof value === 'number' ? value : undefined;
  }

  rejoin(deviceValue: unknown, level = this.levelAt(deviceValue)): void {
    this.known = { found: deviceValue };
    this.level = level;
    this.isBehind = false;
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
    const imprint = (this.known = new Imprint(write));
    this.isBehind = false;
    void imprint.ended.then(() => {
      const isMissed = imprint.end !== 'done' && this.hasStrayed(this.parameter.deviceValue());
      if (this.known === imprint && isMissed) this.fallBehind();
    });
  }

  fallBehind(): void {
    this.known = { found: this.parameter.deviceValue() };
    this.isBehind = true;
  }
}
