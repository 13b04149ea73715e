import { Component, signal } from '@angular/core';
import { AuxElementsModule } from 'ngx-aux/elements';

@Component({
  selector: 'app-fileselect-sample',
  imports: [AuxElementsModule],
  template: `
    <aux-fileselect
      label="Choose a file"
      accept="audio/*"
      [files]="files()"
      [auxIntercept]="{ files: choose }"
    />
    <p>{{ files().at(0)?.type ?? 'Nothing is chosen.' }}</p>
  `,
})
export default class FileselectSample {
  protected readonly files = signal<File[]>([]);
  // AUX 1.2.1 fails on the browser's list of files, so it gets an array.
  protected readonly choose = (list: object): void =>
    this.files.set(Array.from(list as FileList));
}
