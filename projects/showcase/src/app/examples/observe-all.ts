import { Component } from '@angular/core';
import { ReplaySubject, Subject } from 'rxjs';

@Component({
  selector: 'app-observe-all-example',
  standalone: false,
  template: `
    <aux-valueknob
      label="Drive"
      max="10"
      snap="1"
      value="2"
      [auxBind]="{ value: fromCode$ }"
      [auxObserveAll]="{ value: shown$ }"
    />
    <button (click)="fromCode$.next(5)">Set 5 from code</button>
    <p>The knob shows {{ shown$ | async }}.</p>
  `,
})
export default class ObserveAllExample {
  protected readonly fromCode$ = new Subject<number>();
  protected readonly shown$ = new ReplaySubject<number>(1);
}
