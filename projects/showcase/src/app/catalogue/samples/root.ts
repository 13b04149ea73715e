import { Component } from '@angular/core';
import { AuxElementsModule } from 'ngx-aux/elements';

@Component({
  selector: 'app-root-sample',
  imports: [AuxElementsModule],
  template: `
    <aux-root>
      <aux-valueknob label="Drive" max="10" snap="1" value="4" />
    </aux-root>
  `,
})
export default class RootSample {}
