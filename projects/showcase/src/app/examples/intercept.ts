import { Component } from '@angular/core';
import { Subject, map, startWith } from 'rxjs';

@Component({
  selector: 'app-intercept-example',
  standalone: false,
  template: `
    <aux-valueknob
      label="Volume"
      max="11"
      [value]="volume$ | async"
      [auxIntercept]="{ value: wanted$ }"
    />
  `,
})
export default class InterceptExample {
  protected readonly wanted$ = new Subject<number>();
  protected readonly volume$ = this.wanted$.pipe(
    map((wanted) => Math.min(wanted, 6)),
    startWith(3),
  );
}
