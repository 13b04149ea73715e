import { Component, signal } from '@angular/core';
import { AuxElementsModule } from 'ngx-aux/elements';

@Component({
  selector: 'app-combobox-sample',
  imports: [AuxElementsModule],
  template: `
    <aux-combobox
      [entries]="names"
      [auxAssign]="{ aria_label: 'Name' }"
      [auxConnect]="{ value: name }"
    />
    <p>{{ name() }}</p>
  `,
})
export default class ComboboxSample {
  protected readonly names = ['Kick', 'Snare', 'Bass'];
  protected readonly name = signal('Kick');
}
