export { awmlBackend } from './awml/awml';
export type { AwmlOptions } from './awml/awml';
export { websocketBackend } from './awml/websocket';
export type { WebSocketOptions } from './awml/websocket';
export type {
  Backend,
  BackendFactory,
  BackendHost,
  BackendStatus,
  DescriptionSource,
  FetchReason,
  ObserverFor,
  PathFilter,
  Polling,
  SaveCheck,
  ValueObserver,
} from './backend';
export { httpBackend } from './http/http';
export type { HttpOptions, HttpRequestOptions, HttpWrite } from './http/http';
export { dottedBackend } from './local/dotted';
export { historyBackend } from './local/history';
export type { HistoryOptions } from './local/history';
export { memoryBackend } from './local/memory';
export { localStorageBackend, sessionStorageBackend } from './local/storage';
export { remoteBackend } from './remote/remote-backend';
export { remoteOptions } from './remote/remote-options';
export type { OptionKind, RemoteOptions } from './remote/remote-options';
export type { Protocol, Reply, Session, SessionHost } from './remote/session';
export { countConfirmed } from './shared/count-confirmed';
export { describeValue } from './shared/describe-value';
export type { Describe, DescribeOptions } from './shared/describer';
export { toJson } from './shared/json';
export { Pacer } from './shared/pacer';
export type { PacedWork } from './shared/pacer';
export { Requesters } from './shared/requesters';
export type { Requester, Urge } from './shared/requesters';
export type { RoundTrip } from './socket/round-trip';
export { socketBackend } from './socket/socket-backend';
export type { SocketOptions } from './socket/socket-link';
export type {
  DeviceSocket,
  SessionSocket,
  SocketCodec,
  SocketProtocol,
  SocketWrite,
} from './socket/socket-protocol';
export { socketUrl } from './socket/socket-url';
export type { UrlSource } from './socket/socket-url';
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
