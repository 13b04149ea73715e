import { OptionKind, RemoteOptions, UrlSource } from 'ngx-aux/backends';
import { MqttCodec } from './codec';

/** Options for MQTT.js's `connect`. Those for reconnection and lasting sessions are overruled. */
export interface MqttClientOptions {
  readonly username?: string;
  readonly password?: string;
  readonly clientId?: string;
  readonly protocolVersion?: 3 | 4 | 5;
  readonly [option: string]: unknown;
}

/** What a device says for `true` and `false`. */
export interface MqttWords {
  /** Stands for `true`. */
  readonly on: string | number;
  /** Stands for `false`. */
  readonly off: string | number;
}

/** A pair of words, or the booleans themselves for a device that has none at some paths. */
export type MqttWordPair = MqttWords | { readonly on: true; readonly off: false };

/** The options of `mqttBackend`. */
export interface MqttOptions extends RemoteOptions {
  /** The broker's `ws://` or `wss://` URL, or a path on the page's own host. */
  readonly url: UrlSource;
  /** Credentials and the like, or a function that gives fresh ones for each attempt to open a session. */
  readonly client?: MqttClientOptions | (() => MqttClientOptions | PromiseLike<MqttClientOptions>);
  /** Where the device reports a path. By default it is the path itself. */
  readonly stateTopic?: (path: string) => string;
  /** `false` for a command that has no state, such as a scene's button. Each write to it is sent. */
  readonly hasState?: (path: string) => boolean;
  /** Where the device takes commands for a path. By default it is the state topic and `/set`. */
  readonly commandTopic?: (path: string) => string;
  /** How values are written and read. The default is `json`. */
  readonly payload?: 'json' | 'text' | MqttCodec;
  /**
   * The key of a path's value in a state that is a JSON object, or its keys in a nested one. A
   * command is then an object with that field alone, unless `payload` is `text`.
   */
  readonly field?: (path: string) => string | readonly string[] | null;
  /**
   * The device's words for `true` and `false`, or a function that gives them for each path. Of
   * several pairs, a write takes the one that the device last used there, and until then the first.
   */
  readonly words?: MqttWords | ((path: string) => MqttWords | readonly MqttWordPair[] | null);
  /** Gives what is written in place of a value. Throw to refuse one that the device would misread. */
  readonly transformSend?: (value: unknown, path: string) => unknown;
  /** Finds the device's reason in a message on a state topic that refuses a command to this path. */
  readonly refusal?: (payload: string, path: string) => string | null | undefined;
  /** Where the device is asked to report a path, if it retains nothing. Asking must not act. */
  readonly getTopic?: (path: string) => string | null;
  /** What is published there. By default it is empty, or a JSON command with `""` in the `field`. */
  readonly getPayload?: (path: string) => string | Uint8Array;
  /** Where it is said whether a path's device is there. While any of these says no, its value is stale. */
  readonly availabilityTopic?: (path: string) => string | readonly string[] | null;
  /** Reads such a message. By default it takes `online`, `ready` and the like, also as `{"state":…}`. */
  readonly isAvailable?: (payload: string, topic: string) => boolean;
  /** Filters such as `plant/#`. One subscription to each serves all the topics that it matches. */
  readonly wildcards?: readonly string[];
  /** How long a write waits for the device's state report, in ms: 3000. */
  readonly confirmTimeout?: number;
  /** A longer payload is reported and dropped unread. The default is 4,194,304 bytes. */
  readonly maxFrameSize?: number;
}

export const OPTION_KINDS: Record<Exclude<keyof MqttOptions, keyof RemoteOptions>, OptionKind> = {
  url: 'any',
  client: 'object or function',
  stateTopic: 'function',
  hasState: 'function',
  commandTopic: 'function',
  payload: 'any',
  field: 'function',
  words: 'object or function',
  transformSend: 'function',
  refusal: 'function',
  getTopic: 'function',
  getPayload: 'function',
  availabilityTopic: 'function',
  isAvailable: 'function',
  wildcards: 'any',
  confirmTimeout: 'duration',
  maxFrameSize: 'count',
};
