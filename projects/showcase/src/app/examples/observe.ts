import { Component } from '@angular/core';
import { Subject } from 'rxjs';

@Component({
  selector: 'app-observe-example',
  standalone: false,
  template: `
    <aux-valueknob
      label="Drive"
      max="10"
      snap="1"
      [auxBind]="{ value: fromCode$ }"
      [auxObserve]="{ value: chosen$ }"
    />
    <button (click)="fromCode$.next(5)">Set 5 from code</button>
    <p>The user chose {{ (chosen$ | async) ?? 'nothing yet' }}.</p>
  `,
})
export default class ObserveExample {
  protected readonly fromCode$ = new Subject<number>();
  protected readonly chosen$ = new Subject<number>();
}
