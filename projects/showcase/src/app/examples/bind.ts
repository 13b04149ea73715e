import { Component } from '@angular/core';
import { interval, map } from 'rxjs';

@Component({
  selector: 'app-bind-example',
  standalone: false,
  template: `
    <aux-fader
      label="Automated"
      min="-60"
      max="12"
      [auxBind]="{ value: automation$ }"
    />
  `,
})
export default class BindExample {
  protected readonly automation$ = interval(30).pipe(
    map((tick) => -24 + 30 * Math.sin(tick / 40)),
  );
}
