import { Directive, OnChanges, forwardRef, input } from '@angular/core';
import { ControlValueAccessor, NG_VALUE_ACCESSOR } from '@angular/forms';
import { ɵFormBinding as FormBinding } from 'ngx-aux';
import { MAIN_OPTIONS, controlsWith } from './main-options';

/** Lets `ngModel`, reactive forms and Signal Forms drive an AUX control. */
@Directive({
  selector: `[auxFormOption], ${controlsWith('ngModel')}, ${controlsWith('formControl')}, ${controlsWith('formControlName')}, ${controlsWith('formField')}`,
  providers: [
    { provide: NG_VALUE_ACCESSOR, useExisting: forwardRef(() => AuxValueAccessor), multi: true },
  ],
})
export class AuxValueAccessor implements ControlValueAccessor, OnChanges {
  /** The option that holds the form's value, in place of the widget's main one. */
  readonly auxFormOption = input<string>();

  private readonly binding = new FormBinding({
    optionOf: (element) => this.formOptionOf(element),
    changed: (value) => this.onChange?.(value),
    touched: () => this.onTouched?.(),
  });
  private onChange?: (value: unknown) => void;
  private onTouched?: () => void;

  ngOnChanges(): void {
    this.binding.rebind();
  }

  writeValue(value: unknown): void {
    this.binding.show(value);
  }

  registerOnChange(onChange: (value: unknown) => void): void {
    this.onChange = onChange;
  }

  registerOnTouched(onTouched: () => void): void {
    this.onTouched = onTouched;
  }

  setDisabledState(isDisabled: boolean): void {
    this.binding.setDisabled(isDisabled);
  }

  private formOptionOf({ localName }: Element): string {
    return this.auxFormOption() || (MAIN_OPTIONS[localName] ?? 'value');
  }
}
