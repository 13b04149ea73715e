export { bindingFromComponent, bindingFromWidget } from './bindings/binding-from';
export type { BindingOptions } from './bindings/binding-options';
export type { AuxElement, AuxEvent, AuxTag } from './controls/aux-tags';
export type { AuxWidget } from './controls/aux-widget';
export { AuxAssignDirective } from './directives/assign.directive';
export { AuxDirectivesModule } from './directives/aux-directives.module';
export { AuxBindDirective } from './directives/bind.directive';
export type { AuxConfig, AuxSendOptions } from './directives/config';
export type { AuxConnectOptions, AuxTarget } from './directives/connect-options';
export { AuxConnectDirective } from './directives/connect.directive';
export { AuxInterceptDirective } from './directives/intercept.directive';
export type { AuxBindings } from './directives/keyed-bindings';
export { AuxObserveAllDirective } from './directives/observe-all.directive';
export { AuxObserveDirective } from './directives/observe.directive';
export { AuxPauseOffscreenDirective } from './directives/pause-offscreen.directive';
export { AuxPrefixDirective } from './directives/prefix.directive';
export { provideAux } from './directives/provide-aux';
export { AuxResizeDirective } from './directives/resize.directive';
export type { AuxSink } from './directives/sinks';
export type { AuxSource } from './directives/sources';
export { AuxSubscribeDirective } from './directives/subscribe.directive';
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
