import { CUSTOM_ELEMENTS_SCHEMA, Component, signal } from '@angular/core';
import { AuxDirectivesModule } from 'ngx-aux';

@Component({
  selector: 'app-subscribe-example',
  imports: [AuxDirectivesModule],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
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
