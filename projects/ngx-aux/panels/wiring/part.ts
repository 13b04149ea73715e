import {
  ɵAuxPage as AuxPage,
  ɵControl as Control,
  ɵdescribeElement as describeElement,
} from 'ngx-aux';
import { Report } from '../errors';
import { SlotDefinition } from '../manifest/manifest';
import { ControlOption } from './controls';

/** An element with slots, which are the options of its control. */
export interface Part {
  readonly element: Element;
  readonly control: Control;
  /** What a manifest says of its slots. Any other goes both ways. */
  readonly slots: ReadonlyMap<string, SlotDefinition>;
  /** True for a compound as its members see it, whose inputs give and whose outputs take. */
  readonly isInside?: boolean;
}

/** Throws if the part has no such slot, or if its values do not flow that way. */
export function slotOf(part: Part, name: string, use: 'source' | 'destination'): ControlOption {
  const option = part.control.option(name);
  const needed = (use === 'source') === !part.isInside ? 'output' : 'input';
  const direction = part.slots.get(name)?.direction;
  if (!direction || direction.includes(needed)) return option;
  throw new TypeError(
    `The slot "${name}" of ${describeElement(part.element)} is no ${needed}. Add "${needed}" to its direction, or use another slot.`,
  );
}

/** An AUX widget, or any other element that has been defined. */
export function elementPart(
  element: Element,
  aux: AuxPage,
  report: Report,
  slots: readonly SlotDefinition[] = [],
): Part {
  return { element, slots: bySlotId(slots), control: aux.controlOf(element, report) };
}

export function bySlotId(slots: readonly SlotDefinition[]): Part['slots'] {
  return new Map(slots.map((slot) => [slot.slotId, slot]));
}
