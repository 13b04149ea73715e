import { AuxConnectOptions } from '../bindings/connect-options';
import { Scale } from '../descriptions/scale';
import { SetUp } from './set-up/set-up';

type Transform = (value: unknown) => unknown;

/** The options of a described binding: from the device, to the description's units, to the user's, to the option's. */
export function withTransforms(
  given: AuxConnectOptions,
  scale: Scale,
  setUp: SetUp,
): AuxConnectOptions {
  const { description, type } = scale;
  const { readonly = description.readonly, writeonly = type === 'action' && !readonly } = given;
  // Most meters report what is shown, and so need no transform at all.
  const isAsIs =
    type === 'number' && (description.device ?? 'value') === 'value' && scale.silence === undefined;
  const read: Transform = (value) => scale.fromDevice(value);
  const readAll: Transform = (value) => (Array.isArray(value) ? value.map(read) : read(value));
  // Angular's build turns a spread into a slow helper, and this runs for each binding.
  return Object.assign({}, given, {
    readonly,
    writeonly,
    send: given.send ?? setUp.send,
    transformReceive: chain(
      isAsIs ? undefined : setUp.takesLists ? readAll : read,
      given.transformReceive?.bind(given),
      setUp.toOption,
    ),
    transformSend: chain(setUp.fromOption, given.transformSend?.bind(given), (value) =>
      scale.toDevice(value),
    ),
  });
}

function chain(...steps: (Transform | undefined)[]): Transform | undefined {
  return steps.reduce((first, next) =>
    first && next ? (value) => next(first(value)) : (first ?? next),
  );
}
