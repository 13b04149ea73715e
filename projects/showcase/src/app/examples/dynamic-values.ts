import { Component, ElementRef, effect, viewChildren } from '@angular/core';
import { bindingFromComponent, connect } from 'ngx-aux';
import { AuxElementsModule } from 'ngx-aux/elements';

@Component({
  selector: 'app-dynamic-values-example',
  imports: [AuxElementsModule],
  template: `
    <aux-valueknob #knob label="Dry" max="100" snap="1" value="70" />
    <aux-valueknob #knob label="Wet" max="100" snap="1" />
  `,
})
export default class DynamicValuesExample {
  private readonly knobs = viewChildren<ElementRef<Element>>('knob');

  constructor() {
    effect((onCleanup) => {
      const [dry, wet] = this.knobs().map(({ nativeElement }) =>
        bindingFromComponent<number>(nativeElement, 'value', { sync: true }),
      );
      const rest = (share: number): number => 100 - share;
      onCleanup(connect(dry, true, rest, wet, false, rest));
    });
  }
}
