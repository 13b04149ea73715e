import { AuxWidget } from '../aux-widget';

/** A knob would label its tag, and leave the part that takes the focus with no name. */
export function nameKnob(widget: AuxWidget, option: string, value: unknown): void {
  if (option.startsWith('aria_')) (widget as { circular?: AuxWidget }).circular?.set(option, value);
}
