import { ɵAuxPage as AuxPage, ɵControl as Control } from 'ngx-aux';
import { ObservedValueOf } from 'rxjs';

export type ControlOption = ReturnType<Control['option']>;

export type Grip = Pick<Control, 'touches' | 'actions'>;

/** A value that a slot took, and who gave it. */
export type OptionChange = ObservedValueOf<ReturnType<ControlOption['changes']>>;

const OWN_CONTROL = Symbol();

type Controlled = Element & { [OWN_CONTROL]?: Control };

/** The part in which a hand holds a slot. Only a compound has parts. */
export function gripFor(control: Control, slot: string): Grip {
  return control.gripOf?.(slot) ?? control;
}

/** Gives an elementary the control that its tag calls for. A panel's, if it is one, stays in front. */
export function setOwnControl(element: Controlled, control: Control, aux: AuxPage): void {
  element[OWN_CONTROL] = control;
  aux.attachControl(element, aux.attachControl(element, undefined) ?? control);
}

export function ownControlOf(element: Controlled): Control | undefined {
  return element[OWN_CONTROL];
}
