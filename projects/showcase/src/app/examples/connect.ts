import { Component, signal } from '@angular/core';
import { DynamicValue } from 'ngx-aux';
import { AuxElementsModule } from 'ngx-aux/elements';
import { BehaviorSubject, firstValueFrom, timer } from 'rxjs';

@Component({
  selector: 'app-connect-example',
  imports: [AuxElementsModule],
  template: `
    <aux-valueknob
      label="Gain"
      min="-60"
      max="12"
      snap="0.5"
      #gain="auxConnect"
      [auxConnect]="{ value: { to: device, throttle: 50 } }"
      (auxGestureStart)="isHeld.set(true)"
      (auxGestureEnd)="isHeld.set(false)"
    />
    <p>
      Hand {{ isHeld() ? 'on' : 'off' }},
      {{ gain.pending() ? 'pending' : gain.failed() ? 'refused' : 'in step' }}
    </p>
  `,
})
export default class ConnectExample {
  protected readonly isHeld = signal(false);
  private readonly reports = new BehaviorSubject(-20);

  protected readonly device = DynamicValue.from(this.reports, async (gain) => {
    await firstValueFrom(timer(800));
    if (gain > 0) throw new Error('Too loud.');
    this.reports.next(Math.round(gain));
  });
}
