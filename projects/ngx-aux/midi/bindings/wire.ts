// Between a control's messages and its position.
import {
  CONTROLLER,
  DATA_ENTRY,
  LOW_HALF,
  MAX_7_BITS,
  NOTE_ON,
  NRPN_HIGH,
  NRPN_LOW,
  PITCH_BEND,
} from '../messages/message';
import { AuxMidiControl, maxOf, sourceOf } from './control';

/** The highest pitch bend of a fader that resolves ten bits, as Mackie's do. */
const TOP_OF_10_BITS = 16_368;

export function positionAt(control: AuxMidiControl, value: number): number {
  const { top = maxOf(control), pitchBend } = control;
  return value >= (pitchBend ? Math.min(top, TOP_OF_10_BITS) : top) ? 1 : value / top;
}

export function valueAt(control: AuxMidiControl, position: number): number {
  return Math.round(position * (control.top ?? maxOf(control)));
}

/** What a control would send for a value. Its parts go in one call, since separate ones may be reordered. */
export function bytesFor(control: AuxMidiControl, value: number): number[] {
  const { kind, channel, number } = sourceOf(control);
  const [high, low] = [value >> 7, value & MAX_7_BITS];
  const controller = (it: number, data: number): number[] => [CONTROLLER + channel - 1, it, data];
  const entry = (it: number): number[] =>
    maxOf(control) > MAX_7_BITS
      ? [...controller(it, high), ...controller(it + LOW_HALF, low)]
      : controller(it, value);
  if (kind === 'note') return [NOTE_ON + channel - 1, number, value];
  if (kind === 'pitchBend') return [PITCH_BEND + channel - 1, low, high];
  if (kind === 'cc') return entry(number);
  return [
    ...controller(NRPN_HIGH, number >> 7),
    ...controller(NRPN_LOW, number & MAX_7_BITS),
    ...entry(DATA_ENTRY),
  ];
}
