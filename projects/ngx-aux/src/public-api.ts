export { bindingFromComponent, bindingFromWidget } from './bindings/binding-from';
export type { BindingOptions } from './bindings/binding-options';
export type { AuxConfig, AuxSendOptions } from './bindings/config';
export type { AuxConnectOptions, AuxTarget } from './bindings/connect-options';
export type {
  AuxControlGesture,
  AuxOptionGesture,
  AuxParameterRef,
} from './bindings/control-gesture';
export type { AuxBindings } from './bindings/keyed-bindings';
export type { AuxSink } from './bindings/sinks';
export type { AuxSource } from './bindings/sources';
export type { AuxChoice, AuxConversion, AuxDescription, AuxLaw } from './descriptions/description';
export type { AuxScale } from './descriptions/scale';
export { scaleOf } from './descriptions/scale-of';
export { AuxAssignDirective } from './directives/assign.directive';
export { AuxDirectivesModule } from './directives/aux-directives.module';
export { AuxBindDirective } from './directives/bind.directive';
export { AuxConnectDirective } from './directives/connect.directive';
export { AuxInterceptDirective } from './directives/intercept.directive';
export { AuxObserveAllDirective } from './directives/observe-all.directive';
export { AuxObserveDirective } from './directives/observe.directive';
export { AuxParameterDirective } from './directives/parameter.directive';
export { AuxPauseOffscreenDirective } from './directives/pause-offscreen.directive';
export { AuxPrefixDirective } from './directives/prefix.directive';
export { provideAux } from './directives/provide-aux';
export { AuxResizeDirective } from './directives/resize.directive';
export { AuxSubscribeDirective } from './directives/subscribe.directive';
export type { AuxAuthor } from './hold/author';
export type { AuxConfirm } from './hold/terms';
export type { AuxLimit } from './hold/guards';
export { AuxParameters } from './parameters/aux-parameters';
export type { AuxParameterSource } from './parameters/aux-parameters';
export { injectParameter } from './parameters/inject-parameter';
export type { AuxParameterSignals, InjectParameterOptions } from './parameters/inject-parameter';
export type {
  AuxGesture,
  AuxGrabOptions,
  AuxHand,
  AuxOpenWrite,
  AuxParameter,
  AuxParameterState,
  AuxReport,
  AuxSetOptions,
  AuxWrite,
} from './parameters/parameter-types';
export type {
  AuxParameterInput,
  AuxParameterOptions,
  AuxParameterTarget,
} from './parameters/parameter-options';
export {
  collectPrefix,
  registerPrefixTagName,
  removePrefix,
  setPrefix,
  triggerUpdatePrefix,
} from './prefix/prefix';
export * from './private-api';
export { connect, connectTo } from './values/connect';
export { DynamicValue } from './values/dynamic-value';
export type { Settable } from './values/dynamic-value';
export { fromDOMEvent } from './values/from-dom-event';
export { perFrame } from './values/per-frame';
export type { AuxElement, AuxEvent, AuxTag } from './widgets/aux-tags';
export type { AuxWidget } from './widgets/aux-widget';
