import { CUSTOM_ELEMENTS_SCHEMA, Component, DOCUMENT, inject, signal } from '@angular/core';
import { AuxDirectivesModule } from 'ngx-aux';

/** Widgets that hold or move what Angular has rendered, and has to find again. */
@Component({
  selector: 'app-composed',
  imports: [AuxDirectivesModule],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    <aux-select id="rate" [auxConnect]="{ value: rate }">
      <aux-select-entry value="low" label="Low" />
      @for (item of items(); track item) {
        <aux-select-entry [value]="item" [label]="'Rate ' + item" />
      }
    </aux-select>
    <aux-select id="fixed" value="b">
      <aux-select-entry value="a" label="A" />
      <aux-select-entry value="b" label="B" />
    </aux-select>
    <aux-scroller style="height: 100px">
      @for (item of items(); track item) {
        <p>Row {{ item }}</p>
      }
    </aux-scroller>
    @for (item of items(); track item) {
      <aux-dialog x="600px" [y]="item * 50 + 'px'">Dialog {{ item }}</aux-dialog>
    }
    <aux-root>
      <aux-container>
        <aux-fader min="-60" [max]="12" value="3" />
        <b>{{ items().length }}</b>
      </aux-container>
    </aux-root>
    <aux-equalizer style="width: 400px; height: 200px">
      <aux-equalizer-band type="parametric" [freq]="items().length * 100" />
    </aux-equalizer>
    @if (isBroken) {
      <aux-knob min="quiet" [max]="5" [value]="4" />
    }
    <button type="button" (click)="items.set([1, 2, 3])">More</button>
    <output>{{ rate() }}</output>
  `,
})
export class Composed {
  readonly isBroken = inject(DOCUMENT).location.search.includes('broken');
  readonly items = signal([2]);
  readonly rate = signal<unknown>(2);
}
