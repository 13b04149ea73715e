import { AuxAuthor, AuxParameter } from 'ngx-aux';
import { inUnits, isSame, isSilence } from '../shared/comparing';
import { Member } from './member';
import { isFinite, offsetsAt, topOf } from './offsets';

/** Offsets that others have made are kept once they have stood for so many ms, and so not those on the way to silence. */
const REST = 2000;

/** A write that leads a group. */
export interface Lead {
  readonly parameter: AuxParameter;
  readonly deviceValue: unknown;
  readonly deviceValueBefore: unknown;
  /** The first cause. */
  readonly root: AuxAuthor;
}

/** What a member is to be set to, in its own unit. */
export type Move = readonly [member: Member, value: unknown];

/** Works out where a group's members go when one of them, or its master, moves. It writes nothing. */
export class Group {
  readonly members: readonly Member[];
  /** While there are any, its members move alone. */
  readonly suspensions = new Set<object>();

  /** It has been pulled down to silence, and its levels are those from before. */
  private isSilent = false;
  /** Where the master's gesture or fade has come to, which the highest member may not have. */
  private master?: { readonly root: AuxAuthor; readonly level: number };
  private readonly heard = new Map<Member, unknown>();
  private resting?: ReturnType<typeof setTimeout>;

  constructor(
    parameters: readonly AuxParameter[],
    readonly isRelative: boolean,
  ) {
    this.members = parameters.map((parameter) => new Member(parameter));
  }

  /** What its master shows: the highest level, or whether all switches are as the first is when it is on. */
  get value(): unknown {
    const [{ parameter: first }] = this.members;
    const values = this.members.map(({ parameter }) => parameter.value());
    if (values.includes(undefined)) return undefined;
    if (!values.every((value) => typeof value === 'number')) {
      const all = this.members.map(({ parameter }, index) =>
        translate(values[index], parameter, first),
      );
      return typeof all[0] === 'boolean' ? all.every(Boolean) : all[0];
    }
    if (!this.isRelative) return Math.max(...values);
    const offsets = offsetsAt(this.members, this.deviceValuesBefore(), this.isSilent);
    if (offsets) return offsets.isSilent ? Math.max(...values) : topOf(offsets.levels);
    const isOffLevel = this.isSilent || this.members.some((it) => it.isBehind);
    return isOffLevel ? Math.max(...values) : this.top;
  }

  /** @param isFree Whether a member may be written. One that may not keeps its value, and so gets a new offset. */
  follow(lead: Lead, isFree: (member: Member) => boolean): Move[] {
    const leader = this.members.find(({ parameter }) => parameter === lead.parameter);
    const value = inUnits(lead.parameter, lead.deviceValue);
    const others = this.members.filter((member) => member !== leader && isFree(member));
    if (!this.isRelative || typeof value !== 'number') {
      return others.map((member) => [member, translate(value, lead.parameter, member.parameter)]);
    }
    this.catchUp(lead);
    const isSilent = isSilence(lead.parameter, value);
    // Members that are all silent have nothing to keep apart.
    if (this.top === -Infinity && !isSilent && leader?.loner !== lead.root) {
      for (const member of this.members) if (member.level !== undefined) member.level = value;
    }
    const from = leader
      ? leader.level
      : this.master?.root === lead.root
        ? this.master.level
        : this.top;
    if (leader && (!isFinite(from) || leader.loner === lead.root)) {
      leader.loner = lead.root;
      leader.rejoin(lead.deviceValue);
      return [];
    }
    const moving = others.filter(({ level }) => isFinite(level));
    this.isSilent = isSilent;
    if (isSilent && !leader && isFinite(from)) this.master = { root: lead.root, level: from };
    if (isSilent) return moving.map((member) => [member, silenceOf(member.parameter)]);
    for (const member of moving) member.level! += value - from!;
    if (leader) leader.level = value;
    else this.master = { root: lead.root, level: value };
    return moving.map((member) => [member, tidy(member.level!)]);
  }

  /** Call it when a member may have changed. */
  hear(member: Member): void {
    if (!this.isRelative) return;
    const deviceValue = member.parameter.deviceValue();
    if (member.level === undefined) member.rejoin(deviceValue);
    if (isSame(this.heard.get(member), deviceValue)) return;
    this.heard.set(member, deviceValue);
    clearTimeout(this.resting);
    this.resting = setTimeout(() => this.catchUp(), REST);
  }

  stop(): void {
    clearTimeout(this.resting);
  }

  private get top(): number {
    return topOf(this.members.map(({ level }) => level));
  }

  /** What others have done to a member changes its offset. */
  private catchUp(lead?: Lead): void {
    const { members } = this;
    const deviceValues = this.deviceValuesBefore(lead);
    const offsets = offsetsAt(members, deviceValues, this.isSilent);
    if (!offsets) return;
    this.isSilent = offsets.isSilent;
    members.forEach((member, index) => {
      const [deviceValue, level] = [deviceValues[index], offsets.levels[index]];
      if (member.isBehind || member.hasStrayed(deviceValue)) member.rejoin(deviceValue, level);
      else member.level = level;
    });
  }

  private deviceValuesBefore(lead?: Lead): unknown[] {
    return this.members.map(({ parameter }) =>
      parameter === lead?.parameter ? lead.deviceValueBefore : parameter.deviceValue(),
    );
  }
}

/** One desk has a mute, and another an "on". Both are silent together. */
function translate(value: unknown, from: AuxParameter, to: AuxParameter): unknown {
  const [theirs, ours] = [from.scale()?.silence, to.scale()?.silence];
  if (typeof theirs === 'boolean' && typeof ours === 'boolean')
    return value === theirs ? ours : !ours;
  return typeof value === 'number' && isSilence(from, value) && ours !== undefined ? ours : value;
}

function silenceOf(parameter: AuxParameter): unknown {
  return parameter.scale()?.silence ?? -Infinity;
}

/** Many small moves add up to a long tail of digits. */
function tidy(level: number): number {
  return Number(level.toFixed(9));
}
