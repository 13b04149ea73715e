export { AuxFieldLimitsDirective } from './field-limits.directive';
export { AuxFormsModule } from './forms.module';
export { AuxValueAccessor } from './value-accessor';
