import { Component, signal } from '@angular/core';
import { MatrixData } from '@deutschesoft/aux-widgets/src/matrix/models.js';
import { AuxElementsModule } from 'ngx-aux/elements';

@Component({
  selector: 'app-matrix-sample',
  imports: [AuxElementsModule],
  template: `
    <aux-matrix
      style="--aux-matrix-virtualtree-size: 110px; width: 270px; height: 270px"
      [auxBind]="{ sources, sinks }"
      [auxSubscribe]="{ toggleConnection: toggle }"
    />
  `,
})
export default class MatrixSample {
  private readonly model = new MatrixData();
  protected readonly sources = signal(
    this.viewOf('source', ['Kick', 'Snare', 'Bass', 'Keys']),
  );
  protected readonly sinks = signal(
    this.viewOf('sink', ['Left', 'Right', 'Stage', 'Booth']),
  );

  protected readonly toggle = (source: object, sink: object): void => {
    const connection = this.model.getConnection(source, sink);
    if (connection) this.model.deleteConnection(connection);
    else this.model.connect(source, sink);
  };

  private viewOf(type: string, labels: string[]): object {
    for (const label of labels) this.model.addPort({ type, label });
    return this.model.createVirtualTreeDataView(
      0,
      (port: { type: string }, show: (isShown: boolean) => void) =>
        show(port.type === type),
      () => 0,
    );
  }
}
