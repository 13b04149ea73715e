import { NgModule } from '@angular/core';
import { AuxDirectivesModule } from 'ngx-aux';
import { AuxFieldLimitsDirective } from './field-limits.directive';
import { AuxValueAccessor } from './value-accessor';

/** Makes AUX controls work in Angular's forms. Import it beside the forms' own directives. */
@NgModule({
  imports: [AuxDirectivesModule, AuxFieldLimitsDirective, AuxValueAccessor],
  exports: [AuxFieldLimitsDirective, AuxValueAccessor],
})
export class AuxFormsModule {}
