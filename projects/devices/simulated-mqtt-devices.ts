// Simulated devices, with the manners of their programs' sources. Each has a level and a switch.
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

/**
 * Zigbee2MQTT with one bulb. It retains no state, and publishes all of it each time. As its
 * converters do, it echoes whatever a setting is given, though that may have meant the opposite.
 */
export async function zigbee2mqtt(url: string, lamp: Lamp) {
  const base = 'zigbee2mqtt/stage/lamp';
  const settings = { led_indication: true, indicator: true, child_lock: true };
  const said: Record<string, unknown> = {
    led_indication: true,
    indicator: 'ON',
    child_lock: 'LOCK',
  };
  const tell = (_: unknown, publish: Publish) =>
    publish(base, { ...said, brightness: lamp.level, state: word(lamp.isOn), linkquality: 120 });
  const set = (key: string, value: any) => {
    if (key === 'brightness') {
      if (!(value >= 0 && value <= 255)) return false;
      Object.assign(lamp, { level: clamp(value, 254), isOn: value > 0 });
    } else if (key === 'state') {
      if (!/^(on|off|toggle)$/i.test(value)) return false;
      lamp.isOn = /toggle/i.test(value) ? !lamp.isOn : /on/i.test(value);
    } else {
      if (key === 'led_indication') settings[key] = Boolean(value);
      else if (key === 'indicator') settings[key] = value === 'ON';
      else if (key === 'child_lock') settings[key] = value === 'LOCK';
      else return false;
      said[key] = value;
    }
    return true;
  };
  const device = await simulate(url, lamp, {
    will: ['zigbee2mqtt/bridge/state', '{"state":"offline"}'],
    commands: [`${base}/set`, `${base}/get`],
    hello(publish) {
      publish(`${base}/availability`, { state: 'online' }, true);
      publish('zigbee2mqtt/bridge/state', { state: 'online' }, true);
    },
    obey(topic, payload, publish) {
      const [[key, value]] = Object.entries(JSON.parse(payload));
      // What it refuses, it only logs.
      if (topic.endsWith('/get') || set(key, value)) tell('level', publish);
    },
    tell,
  });
  return { ...device, settings };
}

/** The numbers that Tasmota makes of words. */
const TASMOTA_WORDS: Record<string, number> = { off: 0, false: 0, on: 1, true: 1, toggle: 2 };

/**
 * A Tasmota dimmer with a blind. It retains no state, and a result holds only what the command was
 * about. An action runs whatever its payload, and also with none.
 */
export async function tasmota(url: string, lamp: Lamp) {
  const actions: string[] = [];
  let text = 'hall';
  const tell: Manners['tell'] = (key, publish) => {
    const result = key === 'level' ? { Dimmer: lamp.level } : { POWER: word(lamp.isOn) };
    publish('stat/desk/RESULT', result);
    if (key === 'isOn') publish('stat/desk/POWER', word(lamp.isOn));
  };
  const device = await simulate(url, lamp, {
    will: ['tele/desk/LWT', 'Offline'],
    commands: ['cmnd/desk/#'],
    hello: (publish) => publish('tele/desk/LWT', 'Online', true),
    obey(topic, payload, publish) {
      const command = topic.split('/')[2].toUpperCase();
      const number = TASMOTA_WORDS[payload.toLowerCase()] ?? parseInt(payload);
      const answer = (result: object) => publish('stat/desk/RESULT', result);
      if (command === 'DIMMER') {
        const level = /^-\d+$/.test(payload) ? Math.max(lamp.level + number, 1) : number;
        if (level >= 0 && level <= 100) Object.assign(lamp, { level, isOn: level > 0 });
        tell('level', publish);
      } else if (command === 'POWER') {
        if (number >= 0 && number <= 2) lamp.isOn = number === 2 ? !lamp.isOn : number === 1;
        tell('isOn', publish);
      } else if (command === 'VAR1') {
        if (payload) text = payload === '"' ? '' : payload;
        answer({ Var1: text });
      } else if (/^SHUTTER(TOGGLE|OPEN|CLOSE)[12]$/.test(command)) {
        actions.push(command);
        answer({ Shutter1: { Position: 0, Direction: 1, Target: 100 } });
      } else if (command === 'WAKEUP') {
        actions.push(command);
        answer({ Wakeup: 'Started' });
      } else {
        answer({ Command: 'Unknown', Input: `${command} ${payload}`.trim() });
      }
    },
    tell,
  });
  return { ...device, actions };
}

/**
 * A device of the Homie convention, 4.0 or with the base homie/5. It retains each property as
 * plain text, and ignores a payload that is not of the property's type.
 */
export function homie(url: string, lamp: Lamp, base = 'homie') {
  const tell: Manners['tell'] = (key, publish) =>
    publish(`${base}/amp/main/${key === 'level' ? 'volume' : 'power'}`, lamp[key], true);
  return simulate(url, lamp, {
    will: [`${base}/amp/$state`, 'lost'],
    commands: [`${base}/amp/main/+/set`],
    hello(publish) {
      publish(`${base}/amp/$state`, 'init', true);
      tell('level', publish);
      tell('isOn', publish);
      publish(`${base}/amp/main/label`, 'Stage', true);
      publish(`${base}/amp/$state`, 'ready', true);
    },
    obey(topic, payload, publish) {
      if (topic.endsWith('/volume/set') && /^-?\d+$/.test(payload)) {
        lamp.level = clamp(Number(payload), 100);
        tell('level', publish);
      } else if (topic.endsWith('/power/set') && /^(true|false)$/.test(payload)) {
        lamp.isOn = payload === 'true';
        tell('isOn', publish);
      } else if (topic.endsWith('/label/set') && payload !== '') {
        publish(`${base}/amp/main/label`, payload, true);
      }
    },
    tell,
  });
}
