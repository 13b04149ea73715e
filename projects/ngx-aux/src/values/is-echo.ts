import { asBoolean, asNumber } from './as-number';
import { sameValue } from './same-value';

/** Devices keep 32-bit floats, so an echo may differ from its write by this share. */
const TOLERANCE = 1e-6;

/** Whether a report is the value that was sent, as a device would give it back. */
export function isEcho(reported: unknown, sent: unknown): boolean {
  if (sameValue(reported, sent)) return true;
  if (typeof sent === 'boolean') return asBoolean(reported) === sent;
  const [a, b] = [asNumber(reported), asNumber(sent)];
  // Digits on both sides may be a name or a serial number, and those are not rounded.
  if (a === b || (typeof reported === 'string' && typeof sent === 'string')) return a === b;
  return Math.abs(a - b) <= TOLERANCE * Math.min(Math.abs(a), Math.abs(b));
}
