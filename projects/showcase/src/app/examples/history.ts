import { Component, inject } from '@angular/core';
import { AuxStore } from 'ngx-aux/backends';
import { AuxElementsModule } from 'ngx-aux/elements';

@Component({
  selector: 'app-history-example',
  imports: [AuxElementsModule],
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
