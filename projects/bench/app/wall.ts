import { NgComponentOutlet } from '@angular/common';
import { ChangeDetectionStrategy, Component, Type, input } from '@angular/core';
import { AuxDirectivesModule } from 'ngx-aux';

/** Rows of 32 components. One row fills the screen. */
@Component({
  selector: 'app-wall',
  imports: [AuxDirectivesModule, NgComponentOutlet],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <div [auxPrefix]="prefix()">
      @for (row of [].constructor(count() / 32); track $index) {
        <section [auxPauseOffscreen]="pauses()">
          @for (cell of [].constructor(32); track $index) {
            <ng-container *ngComponentOutlet="cellType()" />
          }
        </section>
      }
    </div>
  `,
  styles: `
    section {
      display: flex;
      height: 100vh;
    }
    section ::ng-deep aux-levelmeter {
      height: 90vh;
    }
  `,
})
export class Wall {
  readonly cellType = input.required<Type<unknown>>();
  readonly count = input.required<number>();
  readonly prefix = input<string>();
  readonly pauses = input(false);
}
