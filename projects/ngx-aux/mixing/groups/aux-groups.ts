import { Injectable, OnDestroy, inject } from '@angular/core';
import { AuxAuthor, AuxParameter, AuxParameterSource, AuxWrite } from 'ngx-aux';
import { describeValue } from 'ngx-aux/backends';
import { Subscription } from 'rxjs';
import { authorNamed, isNamed, rootOf } from '../shared/authors';
import { UNREACHABLE, checkOptions, errorOf, listOf } from '../shared/checks';
import { isSame } from '../shared/comparing';
import { Surroundings } from '../shared/surroundings';
import { Group, Lead, Move } from './group';
import { Master } from './master';
import { Member } from './member';

/** How a group's members follow each other. */
export interface AuxLinkOptions {
  /** Numbers keep their offsets. Left out, all members get the same value. */
  readonly relative?: boolean;
}

/** A group. Call it to unlink its members. */
export interface AuxGroup<T = unknown> {
  (): void;
  /** Shows the highest member, or whether all switches are on, and moves them all. Bind it with `auxParameter`. */
  readonly master: AuxParameter<T>;
  /** Lets the members move alone, until the returned function is called. They keep the offsets that they then have. */
  suspend(): () => void;
}

/** What one author has caused. */
interface Effects {
  readonly author: AuxAuthor;
  /** A refused drag is refused at each of its steps, so only the first is reported. */
  readonly failed: Set<AuxParameter>;
}

/** Has parameters follow this page's writes to each other. */
@Injectable({ providedIn: 'root' })
export class AuxGroups implements OnDestroy {
  private readonly surroundings = inject(Surroundings);
  private readonly lifetime = new Subscription();
  /** The groups that each parameter is a member or the master of, and how its writes are heard. */
  private readonly links = new Map<AuxParameter, { groups: Set<Group>; writes: Subscription }>();
  private readonly effectsByAuthor = new WeakMap<AuxAuthor, Effects>();
  /** The last write of our own making. */
  private made?: AuxWrite;

  /** Linking writes nothing. The members are followed until they are unlinked. */
  link<T = unknown>(
    targets: Iterable<AuxParameterSource<T>>,
    options: AuxLinkOptions = {},
  ): AuxGroup<T> {
    const { surroundings } = this;
    checkOptions('link()', options, ['relative']);
    const { relative = false } = options;
    if (typeof relative !== 'boolean') {
      throw new TypeError(`"relative" must be true or false, not ${describeValue(relative)}.`);
    }
    const parameters = listOf('What link() takes', targets).map((it) =>
      surroundings.parameters.get(it),
    );
    if (parameters.length === 0) throw new RangeError('link() needs at least one target.');
    const group = new Group([...new Set(parameters)], relative);
    const lifetime = new Subscription();
    let master: Master | undefined;
    const masterOf = (): AuxParameter => {
      if (master) return master.parameter;
      master = new Master(group, surroundings, lifetime);
      lifetime.add(this.join(master.parameter, group));
      return master.parameter;
    };
    surroundings.outside(() => {
      this.lifetime.add(lifetime);
      lifetime.add(() => group.stop());
      for (const member of group.members) {
        const changed = (): void => {
          group.hear(member);
          master?.renewSoon();
        };
        lifetime.add(this.join(member.parameter, group));
        lifetime.add(member.parameter.follow(changed));
        changed();
      }
    });
    const unlink = (): void => surroundings.outside(() => lifetime.unsubscribe());
    const suspend = (): (() => void) => {
      const suspension = {};
      group.suspensions.add(suspension);
      return () => void group.suspensions.delete(suspension);
    };
    const get = (): AuxParameter => surroundings.outside(masterOf);
    return Object.defineProperty(Object.assign(unlink, { suspend }), 'master', {
      get,
    }) as AuxGroup<T>;
  }

  ngOnDestroy(): void {
    this.lifetime.unsubscribe();
  }

  private join(parameter: AuxParameter, group: Group): () => void {
    const { links } = this;
    const link = links.get(parameter) ?? {
      groups: new Set(),
      writes: parameter.writes.subscribe((write) => this.written(write)),
    };
    links.set(parameter, link);
    link.groups.add(group);
    return () => {
      link.groups.delete(group);
      if (link.groups.size > 0) return;
      link.writes.unsubscribe();
      links.delete(parameter);
    };
  }

  private written(write: AuxWrite): void {
    const { author } = write;
    if (isNamed(author, 'group')) this.made = write;
    else if (!isNamed(author, 'recall', 'undo', 'redo')) this.spread(write);
  }

  /** Each group and each parameter has one turn, so that groups that overlap cannot loop. */
  private spread(first: AuxWrite): void {
    const root = rootOf(first.author);
    const effects = this.effectsByAuthor.get(first.author) ?? {
      author: authorNamed('group', first.author),
      failed: new Set(),
    };
    this.effectsByAuthor.set(first.author, effects);
    const [written, served] = [new Set([first.parameter]), new Set<Group>()];
    const writes = [first];
    for (const write of writes) {
      const { parameter, deviceValue, deviceValueBefore } = write;
      const lead: Lead = { parameter, deviceValue, deviceValueBefore, root };
      for (const group of this.links.get(parameter)?.groups ?? []) {
        const leader = group.members.find((member) => member.parameter === parameter);
        if (served.has(group) || (leader && group.suspensions.size > 0)) continue;
        served.add(group);
        const moves = group.follow(
          lead,
          (member) => !written.has(member.parameter) && this.mayWrite(member, group, effects),
        );
        leader?.note(write);
        for (const move of moves) {
          written.add(move[0].parameter);
          const made = this.move(move, effects);
          if (made) writes.push(made);
        }
      }
    }
  }

  private mayWrite({ parameter }: Member, { isRelative }: Group, effects: Effects): boolean {
    const { held, locked, stale, waiting } = parameter.state();
    if (held || locked) return false;
    if (!waiting || !isRelative) return true;
    this.fail(parameter, effects, stale ? UNREACHABLE : 'It has no value yet.');
    return false;
  }

  /** Gives the write, if there is one. */
  private move([member, value]: Move, effects: Effects): AuxWrite | undefined {
    const { parameter } = member;
    if (parameter.state().stale) {
      member.fallBehind();
      return void this.fail(parameter, effects, UNREACHABLE);
    }
    this.made = undefined;
    try {
      this.surroundings.spreads.next({ author: effects.author.cause!, parameter });
      if (isThere(parameter, value)) return undefined;
      parameter
        .set(value, { author: effects.author })
        .catch((error: unknown) => this.fail(parameter, effects, error));
    } catch (error) {
      this.fail(parameter, effects, error);
    }
    const made = this.made as AuxWrite | undefined;
    if (made?.parameter !== parameter) return undefined;
    member.note(made);
    return made;
  }

  private fail(parameter: AuxParameter, { author, failed }: Effects, cause: unknown): void {
    if (failed.has(parameter)) return;
    failed.add(parameter);
    const place = parameter.address === undefined ? 'A member' : `"${parameter.address}"`;
    const error = new Error(`${place} has not followed its group. ${errorOf(cause).message}`, {
      cause,
    });
    const { surroundings } = this;
    // A fade fails with it, and reports that.
    if (surroundings.runOf(author.cause!))
      surroundings.spreads.next({ author: author.cause!, parameter, error });
    else surroundings.report(error);
  }
}

/** A member that rests at an end or a limit is not written again at each step. */
function isThere(parameter: AuxParameter, value: unknown): boolean {
  const { min = -Infinity, max = Infinity } = parameter.limits() ?? {};
  const scale = parameter.scale();
  const limited = typeof value === 'number' ? Math.min(Math.max(value, min), max) : value;
  return isSame(
    parameter.deviceValue(),
    scale ? scale.toDevice(scale.within(limited, min, max)) : limited,
  );
}
