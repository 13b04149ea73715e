import { Properties } from './property';

// Not `customError`: an application sets that for a value which it has been told.
// prettier-ignore
const FAULTS = [
  'badInput', 'rangeUnderflow', 'rangeOverflow', 'valueMissing', 'typeMismatch', 'patternMismatch',
  'tooShort', 'tooLong',
] as const;

/** Whether the text in a field may be sent. `host` is the field, or the element that contains it. */
export function isSendable(field: Element, host: Element): boolean {
  const { validity, type, step, value } = field as HTMLInputElement;
  if (!validity || /^(checkbox|radio|range|file|select.*)$/.test(type)) return true;
  // With no `step`, HTML would allow whole numbers only, which nobody means for a gain.
  const isOffStep = validity.stepMismatch && step !== '';
  const isMissing = value === '' && (host as Properties)['required'] === true;
  return !isOffStep && !isMissing && !FAULTS.some((fault) => validity[fault]);
}
