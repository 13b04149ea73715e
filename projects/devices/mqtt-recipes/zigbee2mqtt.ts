import { BackendFactory } from 'ngx-aux/backends';
import { mqttBackend } from 'ngx-aux/mqtt';

// A path is a device's friendly name and a property, such as stage/lamp/brightness.
const device = (path: string): string => `zigbee2mqtt/${path.slice(0, path.lastIndexOf('/'))}`;
const property = (path: string): string => path.slice(path.lastIndexOf('/') + 1);

// Only what a device's page lists under /get can be asked for. Sensors report when they like.
const ASKABLE = ['state', 'brightness', 'color_temp'];

// Each setting has words of its own, and takes any others for on or for off without complaint.
const BOOLEAN = { on: true, off: false } as const;
const ON_OFF = { on: 'ON', off: 'OFF' };
const LOCK = { on: 'LOCK', off: 'UNLOCK' };
const POWER = /^state(_l\d+|_left|_center|_right)?$/;

export function zigbee2mqttBackend(url: string): BackendFactory {
  return mqttBackend({
    url,
    stateTopic: device,
    field: property,
    words: (path) =>
      POWER.test(property(path)) ? [ON_OFF, BOOLEAN, LOCK] : [BOOLEAN, ON_OFF, LOCK],
    getTopic: (path) => (ASKABLE.includes(property(path)) ? `${device(path)}/get` : null),
    availabilityTopic: (path) => [`${device(path)}/availability`, 'zigbee2mqtt/bridge/state'],
  });
}
