import {
  CUSTOM_ELEMENTS_SCHEMA,
  ChangeDetectionStrategy,
  Component,
  Type,
  inject,
} from '@angular/core';
import { AuxDirectivesModule } from 'ngx-aux';
import { WALL } from './meters';

@Component({
  selector: 'app-unbound-strip',
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <div>
      <aux-knob min="-1" max="1" preset="tiny" />
      <aux-toggle label="Mute" />
      <aux-fader min="-60" max="12" />
      <aux-levelmeter min="-60" max="12" show_scale="false" />
    </div>
  `,
})
class UnboundStrip {}

@Component({
  selector: 'app-bound-strip',
  imports: [AuxDirectivesModule],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <div [auxPrefix]="prefix">
      <aux-knob min="-1" max="1" preset="tiny" [auxConnect]="{ value: 'pan' }" />
      <aux-toggle label="Mute" [auxConnect]="{ state: 'mute' }" />
      <aux-fader min="-60" max="12" [auxConnect]="{ value: 'gain' }" />
      <aux-levelmeter min="-60" max="12" show_scale="false" [auxConnect]="{ value: 'level' }" />
    </div>
  `,
})
class BoundStrip {
  protected readonly prefix = `${++inject(WALL).meters.length}/`;
}

export const STRIPS: Record<string, Type<unknown>> = { unbound: UnboundStrip, bound: BoundStrip };
