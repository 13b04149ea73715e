import { CUSTOM_ELEMENTS_SCHEMA, Component } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { Subject } from 'rxjs';

@Component({
  selector: 'app-root',
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `<aux-fader [value]="{ value }" (useraction)="value.next(0)" />`,
})
class App {
  protected readonly value = new Subject<number>();
}

void bootstrapApplication(App);
