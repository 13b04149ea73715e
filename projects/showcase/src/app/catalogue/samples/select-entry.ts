import { Component, signal } from '@angular/core';
import { AuxElementsModule } from 'ngx-aux/elements';

@Component({
  selector: 'app-select-entry-sample',
  imports: [AuxElementsModule],
  template: `
    <aux-select
      [auxAssign]="{ aria_label: 'Sample rate' }"
      [auxConnect]="{ value: rate }"
    >
      <aux-select-entry label="44.1 kHz" [value]="44100" />
      <aux-select-entry [value]="48000" [auxBind]="{ label: name }" />
    </aux-select>
    <p>{{ rate() }} Hz</p>
  `,
})
export default class SelectEntrySample {
  protected readonly rate = signal(48000);
  protected readonly name = signal('48 kHz');
}
