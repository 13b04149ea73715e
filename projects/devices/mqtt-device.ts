import mqtt from 'mqtt';
import { toJson } from '../ngx-aux/backends/shared/json';
import { Broker } from './brokers';
import { Device } from './device';

/** A device behind a broker. It takes commands at `path/set`, and retains its state at `path`. */
export async function mqttDevice(broker: Broker, values: Record<string, unknown>) {
  const client = await mqtt.connectAsync(broker.url, { reconnectPeriod: 0 });
  const state = { ...values };
  const device = {
    port: broker.port,
    client,
    writes: [] as Device['writes'],
    subscriptions: broker.subscriptions,
    read: (path: string) => state[path],
    change(path: string, value: unknown) {
      client.publish(path, toJson((state[path] = value)), { retain: true });
    },
    /** What it does with a command. */
    obey: (path: string, value: unknown): unknown => device.change(path, value),
    async close() {
      await client.endAsync(true);
      await broker.close();
    },
  };
  client.on('message', (topic, payload) => {
    if (!topic.endsWith('/set')) return;
    const write: [string, unknown] = [topic.slice(0, -4), JSON.parse(String(payload))];
    device.writes.push(write);
    device.obey(...write);
  });
  for (const [path, value] of Object.entries(values)) {
    await client.publishAsync(path, toJson(value), { retain: true, qos: 1 });
    await client.subscribeAsync(`${path}/set`);
  }
  return device;
}
