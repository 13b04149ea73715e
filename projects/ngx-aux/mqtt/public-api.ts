export type { MqttCodec } from './codec';
export { mqttBackend } from './mqtt';
export type { MqttClientOptions, MqttOptions, MqttWords } from './mqtt-options';
