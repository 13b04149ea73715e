import { ardour, ardourFader, oscBackend, x32, x32Fader } from 'ngx-aux/osc';
import { snapcastBackend } from '../../../devices/snapcast-backend';

export * from 'ngx-aux/backends';
export * from 'ngx-aux/mixing';

const plain = (min: number, max: number) => ({ options: { min, max } });

/** The backend and the fader law for each kind of device. */
export const kinds = {
  ardour: { backend: (url: string) => oscBackend({ url, device: ardour() }), law: ardourFader },
  // Its range is wider than Ardour's.
  wideArdour: {
    backend: (url: string) => oscBackend({ url, device: ardour() }),
    law: plain(-60, 24),
  },
  x32: { backend: (url: string) => oscBackend({ url, device: x32() }), law: x32Fader },
  osc: { backend: (url: string) => oscBackend({ url }), law: plain(0, 1) },
  snapcast: { backend: (url: string) => snapcastBackend({ url }), law: plain(0, 150) },
};
