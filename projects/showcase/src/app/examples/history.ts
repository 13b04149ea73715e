import { CUSTOM_ELEMENTS_SCHEMA, Component, inject } from '@angular/core';
import { AuxDirectivesModule } from 'ngx-aux';
import { AuxStore } from 'ngx-aux/backends';

@Component({
  selector: 'app-history-example',
  imports: [AuxDirectivesModule],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    <aux-valueknob
      label="Depth"
      max="100"
      snap="1"
      [auxConnect]="{ value: { to: 'history:depth', send: 'release' } }"
    />
    <button (click)="store.command('history:depth', 'undo')">Undo</button>
    <button (click)="store.command('history:depth', 'redo')">Redo</button>
  `,
})
export default class HistoryExample {
  protected readonly store = inject(AuxStore);

  constructor() {
    void this.store.set('history:depth', 50);
  }
}
