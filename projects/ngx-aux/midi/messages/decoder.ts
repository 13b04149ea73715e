import {
  CONTROLLER,
  DATA_ENTRY,
  LOW_HALF,
  MAX_7_BITS,
  Message,
  NOTE_OFF,
  NOTE_ON,
  NRPN_HIGH,
  NRPN_LOW,
  PITCH_BEND,
  PRESSURE,
  SYSEX,
} from './message';

const PROGRAM = 0xc0;
const RPN = [100, 101];

/** Turns one port's bytes into messages. It remembers the NRPN that each channel has selected. */
export class Decoder {
  private readonly selected = new Map<number, { high?: number; low?: number }>();

  /** Gives `undefined` for a message that no control sends, such as a clock's. */
  decode(bytes: ArrayLike<number>): Message | 'malformed' | undefined {
    const { 0: status, 1: first, 2: second, length } = bytes;
    if (status >= SYSEX) return undefined;
    const type = status & 0xf0;
    const isShort = type === PROGRAM || type === PRESSURE;
    const isWhole = length === (isShort ? 2 : 3) && isData(first) && (isShort || isData(second));
    if (!isWhole || type < NOTE_OFF) return 'malformed';
    const channel = (status & 0x0f) + 1;
    if (type === CONTROLLER) return this.controller(channel, first, second);
    if (type === PITCH_BEND)
      return { kind: 'pitchBend', channel, number: 0, value: (second << 7) | first };
    if (type !== NOTE_ON && type !== NOTE_OFF) return undefined;
    return { kind: 'note', channel, number: first, value: type === NOTE_ON ? second : 0 };
  }

  private controller(channel: number, number: number, value: number): Message {
    const { selected } = this;
    const { high, low } = selected.get(channel) ?? {};
    if (number === NRPN_HIGH) selected.set(channel, { high: value, low });
    else if (number === NRPN_LOW) selected.set(channel, { high, low: value });
    else if (RPN.includes(number)) selected.delete(channel);
    const isEntry = number === DATA_ENTRY || number === DATA_ENTRY + LOW_HALF;
    // Small controllers have plain faders on these numbers.
    if (!isEntry || high === undefined || low === undefined || (high & low) === MAX_7_BITS)
      return { kind: 'cc', channel, number, value };
    return { kind: 'nrpn', channel, number: (high << 7) | low, value, isLow: number > DATA_ENTRY };
  }
}

function isData(byte: number): boolean {
  return (byte & MAX_7_BITS) === byte;
}
