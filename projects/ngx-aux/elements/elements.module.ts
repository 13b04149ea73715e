import { NgModule } from '@angular/core';
import { AuxDirectivesModule } from 'ngx-aux';
import { ALL_TAGS } from './generated/all-tags';
import { AuxOptionsTag } from './options-tag';

/** Every AUX tag with its types, and all the directives. It replaces `CUSTOM_ELEMENTS_SCHEMA`. */
@NgModule({
  imports: [AuxDirectivesModule, AuxOptionsTag, ...ALL_TAGS],
  exports: [AuxDirectivesModule, AuxOptionsTag, ...ALL_TAGS],
})
export class AuxElementsModule {}
