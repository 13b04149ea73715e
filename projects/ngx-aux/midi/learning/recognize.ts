// What kind of control has sent these values.
import { AuxMidiControl } from '../bindings/control';
import { LOW_HALF, MAX_7_BITS, Message, Source } from '../messages/message';
import { AuxMidiEncoding, ticksOf } from '../messages/relative';

/** A control, or that an endless knob has to be turned the other way too. */
export type Verdict = AuxMidiControl | 'other-way' | undefined;

/** What one tick to the left sends. Each encoding has its own, which is why a knob is turned that way first. */
const LEFT = new Map<number, AuxMidiEncoding>([
  [127, 'twos-complement'],
  [63, 'offset'],
  [65, 'sign-down'],
  [1, 'sign-up'],
]);

/** No hand turns more ticks than this between two messages. */
const MAX_TICKS = 15;

/** Fewer values than this are a fader's flicker. */
const MIN_VALUES = 3;

/** The same for fourteen bits, as a distance. */
const MIN_DISTANCE = 200;

/** So many values in a row that only rise or only fall are no knob's speed. */
const MIN_RUN = 5;

/** @param heard A port's recent messages. */
export function recognize({ kind, channel, number }: Source, heard: readonly Message[]): Verdict {
  const from = (wanted: number): Message[] =>
    heard.filter((it) => it.kind === kind && it.channel === channel && it.number === wanted);
  const valuesOf = (messages: Message[]): number[] => messages.map(({ value }) => value);
  const messages = from(number);
  const values = valuesOf(messages);
  if (kind === 'note')
    return values.some(Boolean) && values.at(-1) === 0 ? { channel, note: number } : undefined;
  if (kind === 'pitchBend')
    return spanOf(values) >= MIN_DISTANCE ? { channel, pitchBend: true } : undefined;
  if (kind === 'nrpn') {
    const [highs, lows] = [false, true].map((isLow) =>
      valuesOf(messages.filter((it) => it.isLow === isLow)),
    );
    if (Math.max(countOf(highs), countOf(lows)) < MIN_VALUES) return undefined;
    return { channel, nrpn: number, bits: lows.length > 0 ? 14 : 7 };
  }
  const high = number % LOW_HALF;
  const [highs, lows] = [high, high + LOW_HALF].map((it) => valuesOf(from(it)));
  // A key on the low half's number is none.
  const isPair =
    number < 2 * LOW_HALF && highs.length > 0 && lows.length >= MIN_VALUES && !isKey(lows);
  const hasMoved = countOf(highs) >= MIN_VALUES || countOf(lows) >= MIN_RUN;
  if (isPair) return hasMoved ? { channel, cc: high, bits: 14 } : undefined;
  return controller({ channel, cc: number }, values);
}

function controller(control: AuxMidiControl, values: number[]): Verdict {
  if (isKey(values)) return values.at(-1) === 0 ? { ...control, button: 'toggle' } : undefined;
  const fitting = [...LEFT.values()].filter((encoding) =>
    values.every((value) => Math.abs(ticksOf(encoding, value) || Infinity) <= MAX_TICKS),
  );
  // A fader never sends the same value twice in a row.
  const isKnob = values.some((value, index) => LEFT.has(value) && value === values[index - 1]);
  if (fitting.length > 0 && isKnob) {
    const relative = encodingAmong(fitting, values);
    return relative ? { ...control, relative } : 'other-way';
  }
  // A knob with an offset that is turned faster and slower seems to run through the middle.
  const mayBeKnob = fitting.includes('offset') && values.includes(63) && values.includes(65);
  const isFader = fitting.length > 0 ? hasRun(values) && !mayBeKnob : countOf(values) >= MIN_VALUES;
  return isFader ? control : undefined;
}

/** Only a turn both ways tells the two encodings with a sign apart, and the first is taken to be left. */
function encodingAmong(fitting: AuxMidiEncoding[], values: number[]): AuxMidiEncoding | undefined {
  if (fitting.length === 1) return fitting[0];
  if (fitting.length > 2) return undefined;
  return fitting.find((encoding) => ticksOf(encoding, values[0]) < 0);
}

function isKey(values: number[]): boolean {
  return countOf(values) === 2 && values.every((value) => value % MAX_7_BITS === 0);
}

function hasRun(values: number[]): boolean {
  const turns = values.slice(1).map((value, index) => '-=+'[Math.sign(value - values[index]) + 1]);
  const ways = turns.join('').replaceAll('=', '');
  return ['+', '-'].some((way) => ways.includes(way.repeat(MIN_RUN - 1)));
}

function countOf(values: number[]): number {
  return new Set(values).size;
}

function spanOf(values: number[]): number {
  return Math.max(...values) - Math.min(...values);
}
