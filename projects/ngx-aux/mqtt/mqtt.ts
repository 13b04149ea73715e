import {
  BackendFactory,
  Protocol,
  SessionHost,
  remoteBackend,
  remoteOptions,
  socketUrl,
} from 'ngx-aux/backends';
import { Mapping } from './mapping';
import { MqttOptions, OPTION_KINDS } from './mqtt-options';
import { MqttSession } from './mqtt-session';
import { wildcardsOf } from './topic-names';

declare const ngServerMode: boolean | undefined;

/** The library reconnects and subscribes by itself, and no old command may be sent again. */
const OVERRULED = {
  reconnectPeriod: 0,
  resubscribe: false,
  queueQoSZero: false,
  clean: true,
  manualConnect: false,
} as const;

/** Talks to devices through an MQTT broker. MQTT.js is loaded when the browser opens its first session. */
export function mqttBackend(options: MqttOptions): BackendFactory {
  const link = remoteOptions('mqttBackend', options, OPTION_KINDS);
  const getUrl = socketUrl(options.url, 'wss://broker/mqtt');
  const mapping = new Mapping(options);
  const wildcards = wildcardsOf(options.wildcards);
  const reportTimeout = reportTimeoutOf(options, link.timeout);
  const { client: given = {} } = options;

  const open = async (host: SessionHost): Promise<void> => {
    const [{ default: mqtt }, url, clientOptions] = await Promise.all([
      loadMqtt(),
      getUrl(),
      typeof given === 'function' ? given() : given,
    ]);
    if (host.lifetime.closed) return;
    const client = mqtt.connect(url, {
      // Its other timers run in a worker made from a blob, which a content policy may forbid.
      timerVariant: 'native',
      connectTimeout: host.timeout,
      ...clientOptions,
      ...OVERRULED,
    });
    client.on('connect', () => host.opened(new MqttSession(client, host, mapping, wildcards)));
    client.on('error', (error) => host.lost(error));
    client.on('disconnect', ({ reasonCode = 0, properties }) => {
      const reason = properties?.reasonString ?? Reflect.get(mqtt.ReasonCodes, reasonCode);
      host.lost(`The broker has ended the session. ${reason}`);
    });
    client.on('close', () => host.lost('The session with the broker has ended.'));
    host.lifetime.add(() => client.end(true));
  };
  const protocol: Protocol = {
    open,
    checkPath: (path) => void mapping.routeOf(path),
    reportTimeout: (path) => (mapping.hasState(path) ? reportTimeout : undefined),
    isWhole: (path) => (mapping.hasState(path) ? undefined : false),
  };
  return remoteBackend(link, protocol);
}

/** The flag keeps MQTT.js's Node build, and its warnings, out of a server bundle. */
function loadMqtt(): Promise<typeof import('mqtt')> {
  return typeof ngServerMode !== 'undefined' && ngServerMode
    ? Promise.reject(new Error('MQTT.js is not loaded on a server.'))
    : import('mqtt');
}

function reportTimeoutOf(options: MqttOptions, timeout: number): number {
  const { confirmTimeout = Math.min(3000, timeout / 2) } = options;
  if (confirmTimeout < timeout) return confirmTimeout;
  throw new RangeError(`"confirmTimeout" must be less than "timeout", which is ${timeout}.`);
}
