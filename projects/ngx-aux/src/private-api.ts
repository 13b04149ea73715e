// What the other entry points share with this one. Names with a ɵ are no part of the public API.
export { followHand as ɵfollowHand } from './bindings/follow-hand';
export { AUX_WIDGET_NAMES as ɵAUX_WIDGET_NAMES } from './controls/aux-tags';
export { widgetOf as ɵwidgetOf } from './controls/aux-widget';
export type {
  Control as ɵControl,
  ControlOption as ɵControlOption,
  OptionChange as ɵOptionChange,
} from './controls/control';
export {
  attachControl as ɵattachControl,
  controlOf as ɵcontrolOf,
  detachControl as ɵdetachControl,
} from './controls/control-of';
export { isSelect as ɵisSelect } from './controls/select-widget';
export { AUX_ADDRESSES as ɵAUX_ADDRESSES } from './directives/addresses';
export { CLAIMED_OPTIONS as ɵCLAIMED_OPTIONS } from './directives/claimed-options';
export { AUX_CONFIG as ɵAUX_CONFIG, changeEventsOf as ɵchangeEventsOf } from './directives/config';
export { DirectiveHost as ɵDirectiveHost } from './directives/directive-host';
export { Hand as ɵHand } from './hold/hand';
export { Hold as ɵHold } from './hold/hold';
export { AuxRendering as ɵAuxRendering } from './rendering/aux-rendering';
export {
  checkDuration as ɵcheckDuration,
  checkKeys as ɵcheckKeys,
  hasMethod as ɵhasMethod,
} from './values/checks';
export { copyOf as ɵcopyOf } from './values/copy-value';
export { isPlainData as ɵisPlainData, sameValue as ɵsameValue } from './values/same-value';
export {
  describeElement as ɵdescribeElement,
  describeValue as ɵdescribeValue,
  errorAt as ɵerrorAt,
  messageOf as ɵmessageOf,
  suggest as ɵsuggest,
} from './values/wording';
