import { AuxConnectOptions, AuxTarget } from '../bindings/connect-options';
import { AuxDescription } from '../descriptions/description';
import { hasMethod } from '../errors/checks';
import { isPlainData } from '../values/same-value';
import { isDisplay, mainOptionOf } from './set-up/element-kinds';

/** `auxConnect`'s options. The transforms come after the description's conversion, so they see its units. */
export interface AuxParameterOptions<T = unknown, Value = unknown> extends AuxConnectOptions<
  T,
  Value
> {
  /** What the value means, for this control, in place of its target's description. */
  readonly description?: AuxDescription;
}

/** A target, bare or with options. A meter or a label also takes one that cannot be written. */
export type AuxParameterTarget = AuxParameterOptions['to'] | AuxParameterOptions;

/** What `auxParameter` takes: a target for the element's main option, or one for each option. */
export type AuxParameterInput = AuxParameterTarget | Readonly<Record<string, AuxParameterTarget>>;

/** A symbol passes `auxConnect`'s check of its options. */
const DESCRIPTION = Symbol();

type Carrier = AuxConnectOptions & { [DESCRIPTION]?: AuxDescription };

/** The input as `auxConnect` would take it. */
export function specsOf(
  input: AuxParameterInput,
  element: Element,
): Record<string, AuxTarget | Carrier | undefined> {
  const keyed = isRecord(input) && !('to' in input) ? input : { [mainOptionOf(element)]: input };
  if ('description' in keyed) throw new TypeError('Name the target: { to: target, description }.');
  return Object.fromEntries(
    Object.entries(keyed).map(([option, given]) => [
      option,
      given === null || given === undefined ? undefined : specOf(given, isDisplay(element, option)),
    ]),
  );
}

/** The description that came with a binding's options. */
export function descriptionIn(options: Carrier): AuxDescription | undefined {
  return options[DESCRIPTION] ?? undefined;
}

function specOf(given: unknown, isShownOnly: boolean): Carrier {
  const { description, ...options } = (
    isRecord(given) ? given : { to: given }
  ) as AuxParameterOptions;
  const writes = options.writeonly || options.transformSend;
  // A read-out follows the hand on another control, as it does with `auxConnect`.
  const usual = writes
    ? {}
    : isShownOnly
      ? { readonly: true, expected: true }
      : description?.readonly
        ? { readonly: true }
        : {};
  return { ...usual, ...options, [DESCRIPTION]: description };
}

function isRecord(value: unknown): value is object {
  return isPlainData(value) && !Array.isArray(value) && !hasMethod(value, 'subscribe');
}
