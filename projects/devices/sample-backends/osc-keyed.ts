import { OscProfile } from 'ngx-aux/osc';

export const keyed: OscProfile = {
  ping: ['/version'],
  // The path "/gain" is the device's key "gain".
  read: (path) => ['/get', 's', path.slice(1)],
  write: (path, value) => ['/set', 'sf', path.slice(1), value],
  receive({ address, args: [key, value] }, report) {
    if (address === '/value') report(`/${key}`, value);
  },
  refusal: ({ address, args: [key, reason] }) =>
    address === '/error' ? { path: `/${key}`, reason: `${reason}` } : undefined,
};
