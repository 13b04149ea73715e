// What the other entry points share with this one. Names with a ɵ are no part of the public API.
export { followHand as ɵfollowHand } from './bindings/follow-hand';
export { AUX_WIDGET_NAMES as ɵAUX_WIDGET_NAMES } from './controls/aux-tags';
export { optionTypesOf as ɵoptionTypesOf, widgetOf as ɵwidgetOf } from './controls/aux-widget';
export { unknownOption as ɵunknownOption } from './controls/control';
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
export { LateControl as ɵLateControl } from './controls/late-control';
export { AUX_ADDRESSES as ɵAUX_ADDRESSES } from './directives/addresses';
export type { AddressedValue as ɵAddressedValue } from './directives/addresses';
export { AUX_CONFIG as ɵAUX_CONFIG, changeEventsOf as ɵchangeEventsOf } from './directives/config';
export { DirectiveHost as ɵDirectiveHost } from './directives/directive-host';
export { Hand as ɵHand } from './hold/hand';
export { Hold as ɵHold } from './hold/hold';
export { parseAttribute as ɵparseAttribute } from './rendering/attribute-value';
export { AuxRendering as ɵAuxRendering } from './rendering/aux-rendering';
export {
  checkDuration as ɵcheckDuration,
  checkKeys as ɵcheckKeys,
  hasMethod as ɵhasMethod,
} from './values/checks';
export { isPlainData as ɵisPlainData, sameValue as ɵsameValue } from './values/same-value';
export {
  describeElement as ɵdescribeElement,
  describeValue as ɵdescribeValue,
  messageOf as ɵmessageOf,
  suggest as ɵsuggest,
} from './values/wording';
