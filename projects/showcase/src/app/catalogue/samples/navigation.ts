import { Component, signal } from '@angular/core';
import { AuxElementsModule } from 'ngx-aux/elements';

@Component({
  selector: 'app-navigation-sample',
  imports: [AuxElementsModule],
  template: `
    <aux-navigation
      style="width: 240px"
      [buttons]="banks"
      [auxConnect]="{ select: chosen }"
    />
    <p>{{ banks[chosen()] }}</p>
  `,
})
export default class NavigationSample {
  protected readonly banks = [
    'Drums',
    'Bass',
    'Guitars',
    'Keys',
    'Vocals',
    'Effects',
  ];
  protected readonly chosen = signal(0);
}
