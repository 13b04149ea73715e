export type { MqttCodec } from './codec';
export { mqttBackend } from './mqtt';
export type { MqttClientOptions, MqttOptions, MqttWordPair, MqttWords } from './mqtt-options';
