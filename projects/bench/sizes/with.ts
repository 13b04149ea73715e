import { CUSTOM_ELEMENTS_SCHEMA, Component } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import {
  AuxBindDirective,
  AuxInterceptDirective,
  AuxObserveAllDirective,
  AuxObserveDirective,
  AuxResizeDirective,
  AuxSubscribeDirective,
  provideAux,
} from 'ngx-aux';
import { Subject } from 'rxjs';

@Component({
  selector: 'app-root',
  imports: [
    AuxBindDirective,
    AuxInterceptDirective,
    AuxObserveAllDirective,
    AuxObserveDirective,
    AuxResizeDirective,
    AuxSubscribeDirective,
  ],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `<aux-fader
    (useraction)="value.next(0)"
    [auxBind]="{ value }"
    [auxIntercept]="{ value }"
    [auxObserve]="{ value }"
    [auxObserveAll]="{ value }"
    [auxSubscribe]="{ value }"
    auxResize
  />`,
})
class App {
  protected readonly value = new Subject<number>();
}

void bootstrapApplication(App, { providers: [provideAux()] });
