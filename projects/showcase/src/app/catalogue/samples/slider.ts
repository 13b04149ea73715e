import { Component, signal } from '@angular/core';
import { AuxElementsModule } from 'ngx-aux/elements';

// Eight square frames side by side. A PNG file does as well.
const FRAMES = [0, 1, 2, 3, 4, 5, 6, 7].map(
  (frame) =>
    `<circle cx="${frame * 20 + 10}" cy="10" r="${frame + 2}" fill="teal"/>`,
);
const FILM_STRIP = `<svg xmlns="http://www.w3.org/2000/svg"
  viewBox="0 0 160 20">${FRAMES.join('')}</svg>`;

@Component({
  selector: 'app-slider-sample',
  imports: [AuxElementsModule],
  template: `
    <aux-slider
      max="7"
      snap="1"
      frames="8"
      [image]="filmStrip"
      [auxAssign]="{ aria_label: 'Step' }"
      [auxConnect]="{ value: step }"
    />
  `,
})
export default class SliderSample {
  protected readonly step = signal(2);
  protected readonly filmStrip = `data:image/svg+xml;base64,${btoa(FILM_STRIP)}`;
}
