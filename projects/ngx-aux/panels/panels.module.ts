import { NgModule } from '@angular/core';
import { AuxDirectivesModule } from 'ngx-aux';
import { AuxPanelComponent } from './compounds/panel.component';
import { CubxConnectionDirective } from './tags/connection.directive';
import { CubxDependencyDirective } from './tags/dependency.directive';
import { CubxListDirective } from './tags/list.directive';
import { CubxSlotInitDirective } from './tags/slot-init.directive';
import { CubxWebpackageDirective } from './tags/webpackage.directive';

const PARTS = [
  AuxDirectivesModule,
  AuxPanelComponent,
  CubxConnectionDirective,
  CubxDependencyDirective,
  CubxListDirective,
  CubxSlotInitDirective,
  CubxWebpackageDirective,
];

/** `aux-panel`, the `cubx-` tags, and the directives of `AuxDirectivesModule`. */
@NgModule({ imports: PARTS, exports: PARTS })
export class AuxPanelsModule {}
