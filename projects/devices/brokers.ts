import type { MqttClient } from 'mqtt';
import { writeFileSync } from 'node:fs';
import { userInfo } from 'node:os';
import { join } from 'node:path';
import { createWebSocketStream } from 'ws';
import { socketServer } from './device';
import { runProgram, scratchFolder } from './programs';

/** An MQTT broker on loopback, over WebSocket. */
export interface Broker {
  readonly port: number;
  readonly url: string;
  /** `+topic` and `-topic`, leaving out command topics. */
  readonly subscriptions: string[];
  close(): Promise<unknown>;
}

const isState = (topic: string) => !topic.endsWith('/set');

export async function aedesBroker(options: object = {}) {
  const { Aedes } = await import('aedes');
  const aedes = await Aedes.createBroker(options);
  const { server, port, url, close } = await socketServer();
  server.on('connection', (socket) => aedes.handle(createWebSocketStream(socket)));
  const subscriptions: string[] = [];
  const log = (sign: string, topics: string[]) =>
    subscriptions.push(...topics.filter(isState).map((topic) => sign + topic));
  aedes.on('subscribe', (all) =>
    log(
      '+',
      all.map(({ topic }) => topic),
    ),
  );
  aedes.on('unsubscribe', (topics) => log('-', topics));
  let pings = 0;
  aedes.on('ping', () => pings++);
  return {
    port,
    url,
    subscriptions,
    pings: () => pings,
    close: () => Promise.all([close(), new Promise<void>((done) => aedes.close(done))]),
  };
}

/** Runs the Mosquitto that `MOSQUITTO_BIN` names. */
export async function mosquittoBroker(): Promise<Broker> {
  const probe = await socketServer();
  await probe.close();
  const { port, url } = probe;
  const folder = scratchFolder('mosquitto');
  const config = [
    // Some releases refuse to start with no listener but a WebSocket one.
    `listener 0 ${join(folder.path, 'socket')}`,
    ...[`listener ${port} 127.0.0.1`, 'protocol websockets', 'socket_domain ipv4'],
    ...['allow_anonymous true', 'set_tcp_nodelay true', `user ${userInfo().username}`],
    ...['error', 'information', 'subscribe', 'unsubscribe'].map((type) => `log_type ${type}`),
  ];
  writeFileSync(join(folder.path, 'config'), `${config.join('\n')}\n`);
  const program = runProgram(process.env['MOSQUITTO_BIN']!, ['-c', join(folder.path, 'config')]);
  await program.says(/ running$/);
  const subscriptions: string[] = [];
  program.onLine((line) => {
    // The time, the client, a QoS if it subscribes, and the topic.
    const [, qos, topic] = /^\d+: \S+ (\d )?(\S+)$/.exec(line) ?? [];
    if (topic && isState(topic)) subscriptions.push((qos ? '+' : '-') + topic);
  });
  return { port, url, subscriptions, close: () => program.close().finally(folder.remove) };
}

/** Has each topic retain its index. Each batch ends with a receipt. */
export async function retain(client: MqttClient, topics: readonly string[]) {
  for (let start = 0; start < topics.length; start += 200) {
    const batch = topics.slice(start, start + 200);
    await Promise.all(
      batch.map((topic, index) =>
        client.publishAsync(topic, `${start + index}`, {
          retain: true,
          qos: index === batch.length - 1 ? 1 : 0,
        }),
      ),
    );
  }
}
