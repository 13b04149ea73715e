import { BackendFactory } from 'ngx-aux/backends';
import { mqttBackend } from 'ngx-aux/mqtt';

// A path is a device's topic and a command, spelt as in its results: desk/POWER or desk/Dimmer.
const device = (path: string): string => path.split('/')[0];

export function tasmotaBackend(url: string): BackendFactory {
  return mqttBackend({
    url,
    payload: 'text',
    stateTopic: (path) => `stat/${device(path)}/RESULT`,
    field: (path) => path.split('/')[1],
    words: { on: 'ON', off: 'OFF' },
    commandTopic: (path) => `cmnd/${path}`,
    // A command with no payload asks for its state.
    getTopic: (path) => `cmnd/${path}`,
    availabilityTopic: (path) => `tele/${device(path)}/LWT`,
  });
}
