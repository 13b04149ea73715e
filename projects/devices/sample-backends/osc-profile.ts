import { OscProfile } from 'ngx-aux/osc';

const isAction = (path: string): boolean => path.startsWith('/preset/');

export const amplifier: OscProfile = {
  renewal: [['/subscribe', 'i', 10]],
  ping: ['/version'],
  // An address with no argument asks for a value, but it would recall a preset.
  read: (path) => (isAction(path) ? undefined : [path]),
  types(path, value) {
    if (isAction(path) && value === false) throw new TypeError('That would recall the preset too.');
    return path.endsWith('/mute') ? 'i' : undefined;
  },
  isAction,
};
