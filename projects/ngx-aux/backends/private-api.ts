// What ngx-aux/mqtt shares with this entry point. Names with a ɵ are no part of the public API.
export { remoteBackend as ɵremoteBackend } from './remote/remote-backend';
export {
  remoteSettings as ɵremoteSettings,
  urlGetter as ɵurlGetter,
} from './remote/remote-options';
export type {
  SessionHost as ɵSessionHost,
  Reply as ɵReply,
  Session as ɵSession,
} from './remote/session';
export {
  checkCount as ɵcheckCount,
  checkFunction as ɵcheckFunction,
  checkPeriod as ɵcheckPeriod,
  checkRecord as ɵcheckRecord,
} from './shared/checks';
export { toJson as ɵtoJson } from './shared/json';
