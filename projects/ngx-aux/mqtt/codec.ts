import { describeValue, toJson } from 'ngx-aux/backends';

/** Turns values into payloads and back. What either method throws is reported for that path. */
export interface MqttCodec {
  encode(value: unknown, path: string): string | Uint8Array;
  /** Give `undefined` for a message that is not about this path. */
  decode(payload: Uint8Array, path: string): unknown;
}

const NUMBER = /^[-+]?((0|[1-9]\d*)(\.\d+)?(e[-+]?\d+)?|Infinity)$/;

const JSON_CODEC: MqttCodec = {
  encode: toJson,
  decode(payload) {
    const text = textOf(payload);
    try {
      return JSON.parse(text) as unknown;
    } catch (cause) {
      const advice = `For plain text, set payload: 'text'.`;
      throw new SyntaxError(`The payload ${describeValue(text)} is not JSON. ${advice}`, { cause });
    }
  },
};

const TEXT_CODEC: MqttCodec = {
  encode(value) {
    if (['string', 'number', 'boolean'].includes(typeof value)) return String(value);
    throw new TypeError(`Plain text cannot hold ${describeValue(value)}.`);
  },
  decode(payload) {
    const text = textOf(payload);
    // An empty payload clears the topic, so this stands for the empty string, as in Homie 5.
    if (text === '\0') return '';
    const word = text.trim();
    if (word === 'true' || word === 'false') return word === 'true';
    return NUMBER.test(word.replace('E', 'e')) ? Number(word) : text;
  },
};

export function codecOf(payload: 'json' | 'text' | MqttCodec): MqttCodec {
  if (payload === 'json') return JSON_CODEC;
  if (payload === 'text') return TEXT_CODEC;
  if (typeof payload?.encode === 'function' && typeof payload.decode === 'function') return payload;
  throw new TypeError(
    `"payload" must be 'json', 'text' or an object with encode and decode, not ${describeValue(payload)}.`,
  );
}

export function textOf(payload: Uint8Array): string {
  return new TextDecoder('utf-8', { fatal: true }).decode(payload);
}
