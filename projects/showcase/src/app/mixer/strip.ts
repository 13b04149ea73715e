import {
  CUSTOM_ELEMENTS_SCHEMA,
  ChangeDetectionStrategy,
  Component,
  input,
  signal,
} from '@angular/core';
import { AuxDirectivesModule } from 'ngx-aux';
import { Channel } from './device';

@Component({
  selector: 'app-strip',
  imports: [AuxDirectivesModule],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: 'strip.html',
  styleUrl: 'strip.css',
})
export class Strip {
  readonly channel = input.required<Channel>();
  protected readonly shown = signal(0);
  protected readonly whole = (decibels: number): string => decibels.toFixed(0);
}
