export { awmlBackend } from './awml/awml';
export type { AwmlOptions } from './awml/awml';
export { websocketBackend } from './awml/websocket';
export type { WebSocketOptions } from './awml/websocket';
export type {
  Backend,
  BackendFactory,
  BackendHost,
  BackendStatus,
  Polling,
  ValueObserver,
} from './backend';
export { httpBackend } from './http/http';
export type { HttpOptions, HttpRequestOptions, HttpWrite } from './http/http';
export { dottedBackend } from './local/dotted';
export { historyBackend } from './local/history';
export type { HistoryOptions } from './local/history';
export { memoryBackend } from './local/memory';
export { localStorageBackend, sessionStorageBackend } from './local/storage';
export * from './private-api';
export type { RemoteOptions, UrlSource } from './remote/remote-options';
export type { AuxAddresses, ValueAt } from './store/address';
export { AuxStore } from './store/aux-store';
export type { BackendValue } from './store/backend-value';
export type { OnGetOptions } from './store/follow-changes';
export type {
  AfterSetContext,
  BeforeSetContext,
  HookContext,
  RefetchContext,
} from './store/hook-contexts';
export { injectValue } from './store/inject-value';
export type { InjectValueOptions } from './store/inject-value';
export type { OnGetPlugin, PluginResource } from './store/plugin';
export { provideAuxBackends } from './store/provide-aux-backends';
export type { AuxSnapshot } from './store/snapshot';
export type { ValueStatus } from './store/value-status';
export type { SetOptions } from './store/write';
