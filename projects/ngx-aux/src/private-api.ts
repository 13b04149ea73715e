// What the other entry points share with this one. Names with a ɵ are no part of the public API.
export { AUX_ADDRESSES as ɵAUX_ADDRESSES } from './bindings/addresses';
export { AuxPage as ɵAuxPage } from './bindings/aux-page';
export { AUX_CONFIG as ɵAUX_CONFIG } from './bindings/config';
export { FormBinding as ɵFormBinding } from './bindings/form-binding';
export { JOURNAL as ɵJOURNAL } from './bindings/journal';
export { ShownLedger as ɵLedger } from './bindings/shown-ledger';
export { TagHost as ɵTagHost } from './bindings/tag-host';
export { boundValueOf as ɵboundValueOf } from './controls/bound-values';
export type { Control as ɵControl } from './controls/control';
export { ElementControl as ɵElementControl } from './controls/elements/element-control';
export { holdUnder as ɵholdUnder } from './controls/follow-hand';
export { gateForType as ɵgateForType } from './controls/gate';
export { setFallback as ɵsetFallback } from './controls/template-values';
export {
  checkDuration as ɵcheckDuration,
  checkKeys as ɵcheckKeys,
  hasMethod as ɵhasMethod,
} from './errors/checks';
export {
  describeElement as ɵdescribeElement,
  describeValue as ɵdescribeValue,
  errorAt as ɵerrorAt,
  messageOf as ɵmessageOf,
  suggest as ɵsuggest,
} from './errors/wording';
export type { Follower as ɵFollower, Journal as ɵJournal } from './hold/ledger';
export { checkConfirm as ɵcheckConfirm } from './hold/terms';
export type { Write as ɵWrite } from './hold/write';
export { copyOf as ɵcopyOf } from './values/copy-value';
export { countConfirmed as ɵcountConfirmed, echoDistance as ɵechoDistance } from './values/echoes';
export { isPlainData as ɵisPlainData, sameValue as ɵsameValue } from './values/same-value';
