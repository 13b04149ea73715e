// Simulated devices, with the manners that their makers' documents describe. Each has a level and a switch.
import mqtt from 'mqtt';

type Publish = (topic: string, payload: unknown, retain?: boolean) => void;

interface Manners {
  readonly will: [topic: string, payload: string];
  readonly commands: string[];
  hello(publish: Publish): void;
  obey(topic: string, payload: string, publish: Publish): void;
  tell(key: 'level' | 'isOn', publish: Publish): void;
}

export interface Lamp {
  level: number;
  isOn: boolean;
}

const word = (isOn: boolean) => (isOn ? 'ON' : 'OFF');
const clamp = (level: number, most: number) => Math.min(Math.max(Math.trunc(level), 0), most);

async function simulate(url: string, lamp: Lamp, manners: Manners) {
  const [topic, payload] = manners.will;
  const will = { topic, payload, retain: true };
  const client = await mqtt.connectAsync(url, { reconnectPeriod: 0, will });
  const publish: Publish = (topic, payload, retain) =>
    client.publish(topic, typeof payload === 'object' ? JSON.stringify(payload) : `${payload}`, {
      retain,
    });
  const heard: string[] = [];
  client.on('message', (topic, payload) => {
    heard.push(`${topic} ${payload}`.trim());
    manners.obey(topic, String(payload), publish);
  });
  await client.subscribeAsync(manners.commands);
  manners.hello(publish);
  return {
    lamp,
    heard,
    publish,
    /** A change at the device itself. */
    change(part: Partial<Lamp>) {
      Object.assign(lamp, part);
      for (const key of Object.keys(part)) manners.tell(key as keyof Lamp, publish);
    },
    /** Pulls the plug, so that the broker publishes the last will. */
    close: () => client.endAsync(true),
  };
}

/** Zigbee2MQTT with one bulb. It retains no state, and publishes all of it each time. */
export function zigbee2mqtt(url: string, lamp: Lamp) {
  const base = 'zigbee2mqtt/stage/lamp';
  const tell = (_: unknown, publish: Publish) =>
    publish(base, { brightness: lamp.level, state: word(lamp.isOn), linkquality: 120 });
  return simulate(url, lamp, {
    will: ['zigbee2mqtt/bridge/state', '{"state":"offline"}'],
    commands: [`${base}/set`, `${base}/get`],
    hello(publish) {
      publish(`${base}/availability`, { state: 'online' }, true);
      publish('zigbee2mqtt/bridge/state', { state: 'online' }, true);
    },
    obey(topic, payload, publish) {
      const { brightness, state } = JSON.parse(payload);
      if (topic.endsWith('/set') && brightness !== undefined) lamp.level = clamp(brightness, 254);
      if (topic.endsWith('/set') && state !== undefined) lamp.isOn = state === 'ON';
      tell('level', publish);
    },
    tell,
  });
}

/** A Tasmota dimmer. It retains no state, and a result holds only what the command was about. */
export function tasmota(url: string, lamp: Lamp) {
  const tell: Manners['tell'] = (key, publish) => {
    const result = key === 'level' ? { Dimmer: lamp.level } : { POWER: word(lamp.isOn) };
    publish('stat/desk/RESULT', result);
    if (key === 'isOn') publish('stat/desk/POWER', word(lamp.isOn));
  };
  return simulate(url, lamp, {
    will: ['tele/desk/LWT', 'Offline'],
    commands: ['cmnd/desk/#'],
    hello: (publish) => publish('tele/desk/LWT', 'Online', true),
    obey(topic, payload, publish) {
      const command = topic.split('/')[2].toLowerCase();
      if (command === 'dimmer') {
        if (payload) lamp.level = clamp(Number(payload), 100);
        tell('level', publish);
      } else if (command === 'power') {
        if (payload) lamp.isOn = payload === 'TOGGLE' ? !lamp.isOn : payload === 'ON';
        tell('isOn', publish);
      } else {
        publish('stat/desk/RESULT', { Command: 'Unknown' });
      }
    },
    tell,
  });
}

/** A device of the Homie convention 4.0. It retains each property as plain text. */
export function homie(url: string, lamp: Lamp) {
  const tell: Manners['tell'] = (key, publish) =>
    publish(`homie/amp/main/${key === 'level' ? 'volume' : 'power'}`, lamp[key], true);
  return simulate(url, lamp, {
    will: ['homie/amp/$state', 'lost'],
    commands: ['homie/amp/main/+/set'],
    hello(publish) {
      publish('homie/amp/$state', 'init', true);
      tell('level', publish);
      tell('isOn', publish);
      publish('homie/amp/$state', 'ready', true);
    },
    obey(topic, payload, publish) {
      const isVolume = topic.endsWith('/volume/set');
      if (isVolume) lamp.level = clamp(Number(payload), 100);
      else lamp.isOn = payload === 'true';
      tell(isVolume ? 'level' : 'isOn', publish);
    },
    tell,
  });
}
