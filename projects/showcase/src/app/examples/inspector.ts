import { Component } from '@angular/core';
import { AuxInspector } from 'ngx-aux/devtools';
import { AuxElementsModule } from 'ngx-aux/elements';

@Component({
  selector: 'app-inspector-example',
  imports: [AuxElementsModule, AuxInspector],
  template: `
    <aux-fader
      label="Gain"
      min="-60"
      max="12"
      [auxConnect]="{ value: 'mixer:ch/1/gain' }"
    />
    <aux-levelmeter
      min="-60"
      max="12"
      [auxConnect]="{ value: { to: 'mixer:ch/1/level', readonly: true } }"
    />
    <aux-inspector />
  `,
})
export default class InspectorExample {}
