// What the other entry points share with this one. Names with a ɵ are no part of the public API.
export { AUX_ADDRESSES as ɵAUX_ADDRESSES } from './bindings/addresses';
export { CLAIMED_OPTIONS as ɵCLAIMED_OPTIONS } from './bindings/claimed-options';
export { AUX_CONFIG as ɵAUX_CONFIG, changeEventsOf as ɵchangeEventsOf } from './bindings/config';
export {
  OWN_CONTROL as ɵOWN_CONTROL,
  attachControl as ɵattachControl,
  controlOf as ɵcontrolOf,
  detachControl as ɵdetachControl,
} from './bindings/control-of';
export { DirectiveHost as ɵDirectiveHost } from './bindings/directive-host';
export { JOURNAL as ɵJOURNAL } from './bindings/journal';
export {
  boundValueOf as ɵboundValueOf,
  offerBoundValues as ɵofferBoundValues,
} from './controls/bound-values';
export type {
  Control as ɵControl,
  ControlOption as ɵControlOption,
  Grip as ɵGrip,
  OptionChange as ɵOptionChange,
} from './controls/control';
export { ElementControl as ɵElementControl } from './controls/elements/element-control';
export { fitType as ɵfitType } from './controls/fit';
export { followHand as ɵfollowHand, gripFor as ɵgripFor } from './controls/follow-hand';
export { Gate as ɵGate } from './controls/gate';
export { TemplateValue as ɵTemplateValue } from './controls/template-values';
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
export { Hand as ɵHand } from './hold/hand';
export { Hold as ɵHold } from './hold/hold';
export { AddressLedger as ɵLedger } from './hold/address-ledger';
export type { Follower as ɵFollower, Journal as ɵJournal } from './hold/ledger';
export { checkConfirm as ɵcheckConfirm } from './hold/terms';
export type { Write as ɵWrite } from './hold/write';
export { AuxRendering as ɵAuxRendering } from './rendering/aux-rendering';
export { copyOf as ɵcopyOf } from './values/copy-value';
export { isPlainData as ɵisPlainData, sameValue as ɵsameValue } from './values/same-value';
export { AUX_WIDGET_NAMES as ɵAUX_WIDGET_NAMES } from './widgets/aux-tags';
export { widgetOf as ɵwidgetOf } from './widgets/aux-widget';
export { IMPORT_AUX as ɵIMPORT_AUX } from './widgets/missing-tags';
export { disable as ɵdisable } from './widgets/repairs/disabling';
export { isSelect as ɵisSelect } from './widgets/select-widget';
