import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir, userInfo } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { createWebSocketStream } from 'ws';
import { socketServer } from './device';

/** An MQTT broker on loopback, over WebSocket. */
export interface Broker {
  readonly port: number;
  readonly url: string;
  /** `+topic` and `-topic`, leaving out command topics. */
  readonly subscriptions: string[];
  close(): Promise<unknown>;
}

const isState = (topic: string) => !topic.endsWith('/set');

export async function aedesBroker(options: object = {}): Promise<Broker> {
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
  return {
    port,
    url,
    subscriptions,
    close: () => Promise.all([close(), new Promise<void>((done) => aedes.close(done))]),
  };
}

/** Runs the Mosquitto that `MOSQUITTO_BIN` names. */
export async function mosquittoBroker(): Promise<Broker> {
  const probe = await socketServer();
  await probe.close();
  const { port, url } = probe;
  const folder = mkdtempSync(join(tmpdir(), 'mosquitto-'));
  const config = [
    // Some releases refuse to start with no listener but a WebSocket one.
    `listener 0 ${join(folder, 'socket')}`,
    ...[`listener ${port} 127.0.0.1`, 'protocol websockets', 'socket_domain ipv4'],
    ...['allow_anonymous true', 'set_tcp_nodelay true', `user ${userInfo().username}`],
    ...['error', 'information', 'subscribe', 'unsubscribe'].map((type) => `log_type ${type}`),
  ];
  writeFileSync(join(folder, 'config'), `${config.join('\n')}\n`);
  const child = spawn(process.env['MOSQUITTO_BIN']!, ['-c', join(folder, 'config')]);
  const stop = () => void child.kill();
  process.once('exit', stop);
  const exited = once(child, 'exit').finally(() => {
    process.off('exit', stop);
    rmSync(folder, { recursive: true });
  });

  const subscriptions: string[] = [];
  const log: string[] = [];
  await new Promise((running, failed) => {
    exited.then(() => failed(new Error(`Mosquitto has ended:\n${log.join('\n')}`)), failed);
    createInterface(child.stderr).on('line', (line) => {
      log.push(line);
      if (line.endsWith(' running')) return running(undefined);
      // The time, the client, a QoS if it subscribes, and the topic.
      const [, qos, topic] = /^\d+: \S+ (\d )?(\S+)$/.exec(line) ?? [];
      if (topic && isState(topic)) subscriptions.push((qos ? '+' : '-') + topic);
    });
  });
  return { port, url, subscriptions, close: () => (stop(), exited) };
}
