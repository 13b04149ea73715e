import type { SlotDefinition } from '../../manifest/manifest';
import { Slot } from './slot';

/** The members by which an elementary's script gets at its slots. */
export function accessorsOf(slots: ReadonlyMap<string, Slot>): object {
  const model = {};
  const flows = (way: 'input' | 'output', slot: string | SlotDefinition): boolean =>
    slots.get(typeof slot === 'string' ? slot : slot.slotId)?.flows(way) ?? false;
  const accessors: Record<string, unknown> = {
    model,
    isInputSlot: (slot: string | SlotDefinition) => flows('input', slot),
    isOutputSlot: (slot: string | SlotDefinition) => flows('output', slot),
    slots: () => [...slots.values()].map(({ definition }) => withoutDefault(definition)),
  };
  for (const [slotId, slot] of slots) {
    const get = (accessors[`get${slot.name}`] = (): unknown => slot.get());
    const set = (accessors[`set${slot.name}`] = (value: unknown): void => slot.setInside(value));
    if (slot.flows('output')) accessors[`repropagate${slot.name}`] = (): void => slot.resend();
    Object.defineProperty(model, slotId, { get, set, enumerable: true });
  }
  return accessors;
}

function withoutDefault(definition: SlotDefinition): object {
  return Object.fromEntries(Object.entries(definition).filter(([key]) => key !== 'value'));
}
