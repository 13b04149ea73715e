// What the changes of others make of a relative group's offsets.
import { inUnits, isSilence } from '../shared/comparing';
import { Member } from './member';

/** Where a group would have its members. */
export interface Offsets {
  readonly levels: readonly (number | undefined)[];
  /** All are silent, and the levels are those from before. */
  readonly isSilent: boolean;
}

/** The offsets for these device values, or `undefined` if the group's own still hold. */
export function offsetsAt(
  members: readonly Member[],
  deviceValues: readonly unknown[],
  wasSilent: boolean,
): Offsets | undefined {
  const strayed = members.map((member, index) => member.hasStrayed(deviceValues[index]));
  if (!strayed.includes(true)) return undefined;
  const levels = members.map(({ level }) => level);
  // As after an undo, the members may be just where a move of the whole group would leave them.
  if (levels.every((level) => level !== undefined) && levels.some(isFinite)) {
    const values = members.map(({ parameter }, index) => inUnits(parameter, deviceValues[index]));
    const isSilent = members.every(({ parameter }, index) => isSilence(parameter, values[index]));
    const shift = isSilent ? 0 : shiftTo(members, values, levels);
    if (shift !== undefined) return { levels: levels.map((level) => level + shift), isSilent };
  }
  // Those that are still silent must not come back with the one that is not.
  const levelOf = (member: Member, index: number): number | undefined =>
    wasSilent || strayed[index] || member.isBehind
      ? member.levelAt(deviceValues[index])
      : member.level;
  return { levels: members.map(levelOf), isSilent: false };
}

export function topOf(levels: Offsets['levels']): number {
  return levels.reduce<number>((top, level = -Infinity) => Math.max(top, level), -Infinity);
}

export function isFinite(level: number | undefined): level is number {
  return Number.isFinite(level);
}

/** The move that takes the members from these levels to these values, if there is one. */
function shiftTo(
  members: readonly Member[],
  values: readonly unknown[],
  levels: readonly number[],
): number | undefined {
  const finite = levels.filter(isFinite);
  // At either end, the member that is furthest from it is the last to stop.
  const shifts = [Math.min(...finite), Math.max(...finite)].map(
    (it) => Number(values[levels.indexOf(it)]) - it,
  );
  return shifts
    .filter(isFinite)
    .find((shift) =>
      members.every((member, index) => member.wouldBeAt(levels[index] + shift, values[index])),
    );
}
