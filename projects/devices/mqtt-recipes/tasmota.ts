import { BackendFactory } from 'ngx-aux/backends';
import { mqttBackend } from 'ngx-aux/mqtt';

// A path is a device's topic and a command, spelt as in its results: desk/POWER or desk/Dimmer.
const device = (path: string): string => path.split('/')[0];
const command = (path: string): string => path.split('/')[1];

// With no payload, these two kinds only tell their state. Many other commands would run.
const SWITCH = /\/(POWER|Dimmer|Fade|LedPower|SetOption|ShutterLock)\d*$/;
const SETTING = /\/(CT|White|Color|HSBColor|Channel|Speed|Scheme|FanSpeed|Var|Mem)\d*$/;
// These have no result under their own name.
const ACTION = /\/(Shutter(Open|Close|Stop\w*|Toggle\w*|Position|Tilt)|Backlog)\d*$/;

export function tasmotaBackend(url: string): BackendFactory {
  return mqttBackend({
    url,
    payload: 'text',
    stateTopic: (path) => `stat/${device(path)}/RESULT`,
    field: command,
    words: { on: 'ON', off: 'OFF' },
    commandTopic: (path) => `cmnd/${path}`,
    getTopic: (path) => (SWITCH.test(path) || SETTING.test(path) ? `cmnd/${path}` : null),
    hasState: (path) => !ACTION.test(path),
    availabilityTopic: (path) => `tele/${device(path)}/LWT`,
    transformSend(value, path) {
      if (value === false && !SWITCH.test(path)) {
        throw new TypeError('OFF would run this command. If it is a switch, add it to SWITCH.');
      }
      // An empty payload would only ask. A quotation mark clears a text.
      if (value === '' && !ACTION.test(path)) return '"';
      // A dimmer takes -5 for a step down, and ignores 101.
      const isLevel = typeof value === 'number' && command(path).startsWith('Dimmer');
      return isLevel ? Math.min(Math.max(Math.round(value), 0), 100) : value;
    },
    refusal(payload, path) {
      // Older firmware does not say which command it means.
      const { Command, Input = command(path) } = JSON.parse(payload);
      return Input.split(' ')[0].toUpperCase() === command(path).toUpperCase() ? Command : null;
    },
  });
}
