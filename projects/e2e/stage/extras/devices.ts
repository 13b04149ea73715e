import * as OCA from 'aes70/src/index.browser.js';
import { RemoteOptions, awmlBackend, websocketBackend } from 'ngx-aux/backends';
import { mqttBackend } from 'ngx-aux/mqtt';
import { simulatedEmber } from '../../../devices/simulated-ember';

export { provideHttpClient, withFetch, withInterceptors } from '@angular/common/http';
export * from 'ngx-aux/backends';

/** The backend for each kind of device. */
export const connectors = {
  websocket: websocketBackend,
  mqtt: mqttBackend,
  ember: () => awmlBackend(() => simulatedEmber({ gain: -10 }, 800)),
  sharedTopic: (options: { url: string }) =>
    mqttBackend({ ...options, commandTopic: (path) => path }),
  aes70: ({ url, ...options }: RemoteOptions & { url: string }) =>
    awmlBackend(async () => {
      Object.assign(globalThis, { OCA });
      const { AES70Backend } = await import('@deutschesoft/awml/src/backends/aes70.js');
      return new AES70Backend({ url });
    }, options),
};
