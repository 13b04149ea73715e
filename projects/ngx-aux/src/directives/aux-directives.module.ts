import { NgModule, inject } from '@angular/core';
import { AuxRendering } from '../rendering/aux-rendering';
import { AuxAssignDirective } from './assign.directive';
import { AuxBindDirective } from './bind.directive';
import { AuxConnectDirective } from './connect.directive';
import { AuxInterceptDirective } from './intercept.directive';
import { AuxObserveAllDirective } from './observe-all.directive';
import { AuxObserveDirective } from './observe.directive';
import { AuxParameterDirective } from './parameter.directive';
import { AuxPauseOffscreenDirective } from './pause-offscreen.directive';
import { AuxPrefixDirective } from './prefix.directive';
import { AuxResizeDirective } from './resize.directive';
import { AuxSubscribeDirective } from './subscribe.directive';

const DIRECTIVES = [
  AuxAssignDirective,
  AuxBindDirective,
  AuxConnectDirective,
  AuxInterceptDirective,
  AuxObserveAllDirective,
  AuxObserveDirective,
  AuxParameterDirective,
  AuxPauseOffscreenDirective,
  AuxPrefixDirective,
  AuxResizeDirective,
  AuxSubscribeDirective,
];

/** All the directives. Importing it is all the set-up that AUX elements need. */
@NgModule({ imports: DIRECTIVES, exports: DIRECTIVES })
export class AuxDirectivesModule {
  constructor() {
    inject(AuxRendering).install();
  }
}
