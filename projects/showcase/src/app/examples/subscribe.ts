import { Component, signal } from '@angular/core';
import { AuxElementsModule } from 'ngx-aux/elements';

@Component({
  selector: 'app-subscribe-example',
  imports: [AuxElementsModule],
  template: `
    <aux-knob
      max="10"
      snap="1"
      [auxAssign]="{ aria_label: 'Drive' }"
      [auxSubscribe]="{ useraction: changed, doubleclick: reset }"
    />
    <p>{{ latest() }}</p>
  `,
})
export default class SubscribeExample {
  protected readonly latest = signal('No event yet.');
  protected readonly changed = (option: string, value: number): void =>
    this.latest.set(`useraction: ${option} is ${value}.`);
  protected readonly reset = (): void =>
    this.latest.set('doubleclick: back to the start.');
}
