import { Component, signal } from '@angular/core';
import { AuxElementsModule } from 'ngx-aux/elements';
import { interval, map } from 'rxjs';

@Component({
  selector: 'app-pause-offscreen-example',
  imports: [AuxElementsModule],
  template: `
    <div class="window" role="region" aria-label="Scrolling meter" tabindex="0">
      <div auxPauseOffscreen>
        <aux-levelmeter
          min="-60"
          max="0"
          background="#3ddc84"
          [auxBind]="{ value: level }"
          [auxObserveAll]="{ value: count }"
        />
      </div>
      <p>Out of sight.</p>
    </div>
    <p>{{ sets() }} values set</p>
  `,
  styles: `
    .window {
      width: 200px;
      height: 250px;
      overflow-y: scroll;
    }
    .window p {
      margin: 400px 0 100px;
    }
  `,
})
export default class PauseOffscreenExample {
  protected readonly level = interval(50).pipe(map(() => -30 * Math.random()));
  protected readonly sets = signal(0);
  protected readonly count = (): void => this.sets.update((sets) => sets + 1);
}
