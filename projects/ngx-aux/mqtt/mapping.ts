import { describeValue } from 'ngx-aux/backends';
import { MqttCodec, codecOf, textOf } from './codec';
import { MqttOptions } from './mqtt-options';
import { checkTopic } from './topic-names';
import { Words } from './words';

/** What `read` gives for a message that is about other values. */
export const UNRELATED = Symbol('unrelated');

const PRESENT = /^(online|ready|alert|connected|on|true|1)$/i;

/** A message to publish. */
export interface Message {
  readonly topic: string;
  readonly payload: string | Uint8Array;
}

/** How one path looks on the broker. */
export interface Route {
  /** `null` for a command that has no state. */
  readonly stateTopic: string | null;
  readonly availabilityTopics: readonly string[];
  /** Has the device report its state. */
  readonly question?: Message;
  command(value: unknown): Message;
  /** Gives the value, `undefined` for none, or `UNRELATED`. Throws if the payload is damaged. */
  read(payload: Uint8Array): unknown;
  /** The device's reason, if the message refuses a command. */
  refusalIn(payload: Uint8Array): string | null | undefined;
}

/** Turns the options into a route for each path. */
export class Mapping {
  private readonly codec: MqttCodec;
  private readonly words: Words;
  /** The last object that was decoded, since each of its fields may be an address. */
  private decoded?: { payload: Uint8Array; state: unknown };

  constructor(private readonly options: MqttOptions) {
    this.codec = codecOf(options.payload ?? 'json');
    this.words = new Words(options.words);
  }

  hasState(path: string): boolean {
    return this.options.hasState?.(path) !== false;
  }

  /** Throws for a path that the broker cannot carry. */
  routeOf(path: string): Route {
    const { options } = this;
    checkTopic('path', path);
    const stateTopic = options.stateTopic
      ? checkTopic('state topic', options.stateTopic(path))
      : path;
    const commandTopic = options.commandTopic
      ? checkTopic('command topic', options.commandTopic(path))
      : `${stateTopic}/set`;
    const keys = keysOf(options.field?.(path));
    const words = this.words.at(path);
    const { transformSend = (value) => value } = options;
    const getTopic = options.getTopic?.(path);
    return {
      stateTopic: this.hasState(path) ? stateTopic : null,
      availabilityTopics: [options.availabilityTopic?.(path) ?? []]
        .flat()
        .map((topic) => checkTopic('availability topic', topic)),
      question: getTopic
        ? { topic: checkTopic('get topic', getTopic), payload: this.questionFor(path, keys) }
        : undefined,
      command: (value) => ({
        topic: commandTopic,
        payload: this.encode(path, keys, words.write(transformSend(value, path))),
      }),
      read: (payload) => words.read(this.read(path, keys, payload)),
      refusalIn: (payload) => options.refusal?.(textOf(payload), path),
    };
  }

  isAvailable(topic: string, payload: Uint8Array): boolean {
    // The topic has been cleared, so a page that came now would find no message there.
    if (payload.length === 0) return true;
    const text = textOf(this.checkSize(payload));
    if (this.options.isAvailable) return this.options.isAvailable(text, topic);
    const said: unknown = /^\s*["{]/.test(text) ? JSON.parse(text) : text;
    return PRESENT.test(String(fieldOf(said, 'state') ?? said).trim());
  }

  private questionFor(path: string, keys: readonly string[]): string | Uint8Array {
    const { getPayload } = this.options;
    if (getPayload) return getPayload(path);
    return keys.length > 0 ? this.encode(path, keys, '') : '';
  }

  private encode(path: string, keys: readonly string[], value: unknown): string | Uint8Array {
    const wrappers = this.options.payload === 'text' ? [] : keys;
    if (value === undefined && wrappers.length > 0) throw new TypeError('A field needs a value.');
    return this.codec.encode(
      wrappers.reduceRight((inner, key) => ({ [key]: inner }), value),
      path,
    );
  }

  private read(path: string, keys: readonly string[], payload: Uint8Array): unknown {
    // That is how retained state is cleared.
    if (this.checkSize(payload).length === 0) return undefined;
    const isJsonObject = keys.length > 0 && typeof this.options.payload !== 'object';
    const state = isJsonObject ? this.parse(payload, path) : this.codec.decode(payload, path);
    const value = keys.reduce(fieldOf, state);
    return value === undefined ? UNRELATED : value;
  }

  private parse(payload: Uint8Array, path: string): unknown {
    if (this.decoded?.payload !== payload) {
      this.decoded = { payload, state: codecOf('json').decode(payload, path) };
    }
    return this.decoded.state;
  }

  private checkSize(payload: Uint8Array): Uint8Array {
    const { maxFrameSize = 4 * 2 ** 20 } = this.options;
    if (payload.length <= maxFrameSize) return payload;
    throw new RangeError(`A payload is longer than "maxFrameSize", ${maxFrameSize} bytes.`);
  }
}

function keysOf(field: unknown): readonly string[] {
  const keys: unknown[] = [field ?? []].flat();
  if (keys.every((key) => typeof key === 'string')) return keys;
  throw new TypeError(`"field" must give a key or an array of keys, not ${describeValue(field)}.`);
}

function fieldOf(holder: unknown, key: string): unknown {
  const isObject = typeof holder === 'object' && holder !== null;
  return isObject && Object.hasOwn(holder, key) ? Reflect.get(holder, key) : undefined;
}
