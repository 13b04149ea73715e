import { BackendFactory } from 'ngx-aux/backends';
import { mqttBackend } from 'ngx-aux/mqtt';

// A path is a device, a node and a property, such as amp/main/volume. For Homie 5, use homie/5.
export function homieBackend(url: string, base = 'homie'): BackendFactory {
  return mqttBackend({
    url,
    payload: 'text',
    stateTopic: (path) => `${base}/${path}`,
    // Homie 5 has a zero byte for the empty string.
    transformSend: (value) => (value === '' && base.endsWith('/5') ? '\0' : value),
    availabilityTopic: (path) => `${base}/${path.split('/')[0]}/$state`,
  });
}
