import { Component } from '@angular/core';
import { perFrame } from 'ngx-aux';
import { AuxElementsModule } from 'ngx-aux/elements';
import { interval, mergeMap, share } from 'rxjs';

@Component({
  selector: 'app-per-frame-example',
  imports: [AuxElementsModule],
  template: `
    <aux-levelmeter
      label="Latest"
      [auxAssign]="look"
      [auxBind]="{ value: latest }"
    />
    <aux-levelmeter
      label="Peak"
      [auxAssign]="look"
      [auxBind]="{ value: peak }"
    />
  `,
})
export default class PerFrameExample {
  protected readonly look = {
    layout: 'top',
    min: -60,
    max: 0,
    show_scale: false,
    background: '#3ddc84',
  };
  private readonly readings = interval(10).pipe(
    mergeMap(() => [-40, -10 * Math.random(), -40 + 3 * Math.random()]),
    share(),
  );
  protected readonly latest = this.readings.pipe(perFrame());
  protected readonly peak = this.readings.pipe(perFrame(Math.max));
}
