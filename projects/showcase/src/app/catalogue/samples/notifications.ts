import { Component, signal } from '@angular/core';
import { AuxElementsModule } from 'ngx-aux/elements';

@Component({
  selector: 'app-notifications-sample',
  imports: [AuxElementsModule],
  template: `
    <button (click)="save()">Save a scene</button>
    <aux-notifications>
      @for (scene of saved(); track scene) {
        <aux-notification icon="save" [content]="'Saved scene ' + scene" />
      }
    </aux-notifications>
  `,
})
export default class NotificationsSample {
  protected readonly saved = signal<number[]>([]);

  protected save(): void {
    this.saved.update((saved) => [...saved, saved.length + 1]);
  }
}
