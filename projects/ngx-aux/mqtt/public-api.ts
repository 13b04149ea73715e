export type { MqttCodec } from './codec';
export { mqttBackend } from './mqtt';
export type { MqttClientOptions, MqttOptions } from './mqtt';
