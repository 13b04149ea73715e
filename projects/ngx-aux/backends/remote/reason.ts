// Devices give the reason for a refusal in many shapes. These make a sentence of any.
import { ɵdescribeValue as describeValue, ɵisPlainData as isPlainData } from 'ngx-aux';
import { isRecord } from '../shared/checks';

/** The most characters that are shown of details that have no `message`. */
const MAX_DETAILS = 300;

/** Its `message`, followed by its `data` as JSON-RPC has it. Anything else is shown as JSON. */
export function reasonOf(refusal: unknown): string {
  if (typeof refusal === 'string') return refusal;
  const { message, data } = isRecord(refusal) ? refusal : {};
  if (!message || typeof message !== 'string') return detailsOf(refusal);
  const details = data === undefined || data === null ? '' : reasonOf(data);
  return details && details !== message ? `${message}: ${details}` : message;
}

/** The same refusal, with a `message` if it is plain data, which would read "[object Object]". */
export function withMessage(refusal: unknown): unknown {
  if (!isRecord(refusal)) return refusal;
  const message = reasonOf(refusal);
  return message === refusal['message'] ? refusal : { ...refusal, message };
}

function detailsOf(value: unknown): string {
  try {
    return isPlainData(value) ? JSON.stringify(value).slice(0, MAX_DETAILS) : String(value);
  } catch {
    return describeValue(value);
  }
}
