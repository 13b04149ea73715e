import {
  CUSTOM_ELEMENTS_SCHEMA,
  ChangeDetectionStrategy,
  Component,
  inject,
  signal,
} from '@angular/core';
import { AuxDirectivesModule } from 'ngx-aux';
import { Device } from './device';
import { Strip } from './strip';

@Component({
  selector: 'app-mixer',
  imports: [AuxDirectivesModule, Strip],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: 'mixer.html',
  styleUrl: 'mixer.css',
})
export class Mixer {
  protected readonly device = inject(Device);
  protected readonly lastEdit = signal('Drag a band');
  protected readonly edited = (option: string, value: number): void =>
    this.lastEdit.set(`${option} ${value.toFixed(1)}`);
}
