import { Component } from '@angular/core';
import { Subject, map, merge } from 'rxjs';

@Component({
  selector: 'app-subscribe-example',
  standalone: false,
  template: `
    <aux-knob
      max="10"
      snap="1"
      aria-label="Drive"
      [auxSubscribe]="{ useraction: actions$, doubleclick: resets$ }"
    />
    <p>{{ (latest$ | async) ?? 'No event yet.' }}</p>
  `,
})
export default class SubscribeExample {
  protected readonly actions$ = new Subject<[option: string, value: number]>();
  protected readonly resets$ = new Subject<unknown>();
  protected readonly latest$ = merge(
    this.actions$.pipe(
      map(([option, value]) => `useraction: ${option} is ${value}.`),
    ),
    this.resets$.pipe(map(() => 'doubleclick: back to the start.')),
  );
}
