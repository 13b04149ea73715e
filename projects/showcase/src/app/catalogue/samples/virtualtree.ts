import { Component, signal } from '@angular/core';
import { MatrixData } from '@deutschesoft/aux-widgets/src/matrix/models.js';
import { AuxElementsModule } from 'ngx-aux/elements';

function createView(): object {
  const model = new MatrixData();
  for (const label of ['Stage', 'Studio']) {
    const group = model.addGroup({ label });
    for (let input = 1; input <= 100; input++)
      group.addPort({ label: `Input ${input}` });
  }
  // No filter, and the lines stay in the order in which they were added.
  return model.createVirtualTreeDataView(0, null, () => 0);
}

@Component({
  selector: 'app-virtualtree-sample',
  imports: [AuxElementsModule],
  template: `
    <aux-virtualtree [auxBind]="{ virtualtreeview: view }" />
  `,
})
export default class VirtualtreeSample {
  protected readonly view = signal(createView());
}
