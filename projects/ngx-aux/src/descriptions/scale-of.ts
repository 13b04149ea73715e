import { checkDescription } from './check-description';
import { ChoiceScale } from './choice-scale';
import { AuxDescription, typeOf } from './description';
import { NumberScale } from './number-scale';
import { PlainScale } from './plain-scale';
import { AuxScale } from './scale';

/** The scale of a description. It throws for one that makes no sense, and names the field. */
export function scaleOf<T = unknown>(description: AuxDescription): AuxScale<T> {
  checkDescription(description);
  const type = typeOf(description);
  const scale: AuxScale =
    type === 'number'
      ? new NumberScale(description)
      : type === 'choice' || type === 'switch'
        ? new ChoiceScale(description, type)
        : new PlainScale(description, type);
  return scale as AuxScale<T>;
}
