import { Renderer2 } from '@angular/core';
import { ɵAuxPage as AuxPage, ɵcopyOf as copyOf, ɵsuggest as suggest } from 'ngx-aux';
import { Subscription } from 'rxjs';
import { DUPLICATE_CONNECTION, Report, attempt, reportAt } from '../errors';
import { CompoundArtifact, SlotReference } from '../manifest/manifest';
import { ownControlOf } from '../wiring/controls';
import { RankedInit } from '../wiring/inits';
import { Part, bySlotId, elementPart } from '../wiring/part';
import { Wire, WireContext } from '../wiring/wire';
import { Blueprint } from './blueprint';
import { CompoundControl } from './compound-control';
import { Layout } from './layout';
import { removeRuntimeId, runtimeIdOf } from './runtime-id';

export interface AssemblyContext extends WireContext {
  readonly renderer: Renderer2;
  readonly aux: AuxPage;
}

/** A component built into its element and wired, with its inits still to be applied. */
export class Assembly {
  readonly part: Part;
  readonly inits: RankedInit[] = [];

  private readonly lifetime = new Subscription();

  constructor(
    element: Element,
    blueprint: Blueprint,
    private readonly context: AssemblyContext,
  ) {
    runtimeIdOf(element, blueprint.componentId);
    // An elementary is the same component for as long as it lives.
    if (blueprint.compound) this.lifetime.add(() => removeRuntimeId(element));
    try {
      this.part = this.build(element, blueprint, 0, context.report);
    } catch (error) {
      this.close();
      throw error;
    }
  }

  close(): void {
    this.lifetime.unsubscribe();
  }

  private build(element: Element, blueprint: Blueprint, depth: number, report: Report): Part {
    const { slots, compound } = blueprint;
    if (!compound) return this.withDefaults(element, blueprint, report);

    const layout = new Layout(element, compound, this.context.renderer);
    this.lifetime.add(() => layout.remove());
    layout.render();
    const members = new Map<string, Part>();
    for (const [id, member] of compound.members) {
      const inner = layout.members.get(id) as Element;
      const part = this.build(inner, member, depth + 1, reportAt(`member "${id}"`, report));
      this.context.aux.attachControl(inner, part.control);
      members.set(id, part);
    }

    const control = new CompoundControl(
      element,
      slots,
      new Set(members.values()),
      this.context.traffic,
    );
    const outside = { element, slots: bySlotId(slots), control };
    const inside = { ...outside, control: control.inside, isInside: true };
    this.connect(compound.artifact, control, finder(members, inside), report);
    this.collectInits(compound.artifact, finder(members, outside), depth, report);
    return outside;
  }

  /** Defaults come before any wire, and so do not propagate. */
  private withDefaults(element: Element, { slots }: Blueprint, report: Report): Part {
    const part = elementPart(element, this.context.aux, report, slots);
    // A Cubbles elementary takes them by itself, without its handlers.
    if (ownControlOf(element)) return part;
    for (const { slotId, value } of slots.filter((slot) => slot.value !== undefined)) {
      const set = (): void => part.control.option(slotId).set(copyOf(value));
      attempt(reportAt(`default of "${slotId}"`, report), set);
    }
    return part;
  }

  private connect(
    { connections }: CompoundArtifact,
    compound: CompoundControl,
    find: Finder,
    outer: Report,
  ): void {
    const ids = new Set<string>();
    for (const connection of connections) {
      const report = reportAt(`connection "${connection.connectionId}"`, outer);
      attempt(report, () => {
        if (ids.has(connection.connectionId)) throw new Error(DUPLICATE_CONNECTION);
        ids.add(connection.connectionId);
        const { source, destination } = connection;
        const wire = new Wire(connection, find(source), { ...this.context, report });
        this.lifetime.add(() => wire.close());
        const [from, to] = [wire.source, find(destination)];
        wire.leadTo(to);
        if (from.isInside) compound.option(source.slot).wires.push(wire);
        if (from.isInside && !to.isInside) compound.holdWith(source.slot, to, destination.slot);
        if (to.isInside && !from.isInside) compound.holdWith(destination.slot, from, source.slot);
      });
    }
  }

  private collectInits(
    { inits }: CompoundArtifact,
    find: Finder,
    depth: number,
    outer: Report,
  ): void {
    inits.forEach((init, index) => {
      const { slot, value, memberIdRef } = init;
      const report = reportAt(`inits[${index}]`, outer);
      const part = attempt(report, () => find(init));
      const isOwn = memberIdRef === undefined;
      const rank = { depth: isOwn ? depth : depth + 1, isOwn, index };
      if (part) this.inits.push({ part, slot, value, report, ...rank });
    });
  }
}

type Finder = (reference: SlotReference) => Part;

function finder(members: ReadonlyMap<string, Part>, compound: Part): Finder {
  return ({ memberIdRef }) => {
    const part = memberIdRef === undefined ? compound : members.get(memberIdRef);
    if (part) return part;
    const hint = suggest(memberIdRef as string, () => members.keys());
    throw new Error(`There is no member "${memberIdRef}".${hint}`);
  };
}
