// The application that the package check builds outside the checkout: a fader of each kind.
import '@deutschesoft/aux-widgets/src/index.sideeffects.js';
import { Component, inject, signal } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import { FormField, form, max, min } from '@angular/forms/signals';
import { bootstrapApplication } from '@angular/platform-browser';
import { injectValue, memoryBackend, provideAuxBackends } from 'ngx-aux/backends';
import { AuxInspector } from 'ngx-aux/devtools';
import { AuxElementsModule } from 'ngx-aux/elements';
import { AuxFormsModule } from 'ngx-aux/forms';
import { AuxUndo } from 'ngx-aux/mixing';
import { AuxPanelsModule } from 'ngx-aux/panels';

@Component({
  selector: 'app-root',
  imports: [
    AuxElementsModule,
    AuxFormsModule,
    AuxInspector,
    AuxPanelsModule,
    FormField,
    ReactiveFormsModule,
  ],
  styles: 'aux-fader { height: 300px }',
  template: `
    <aux-fader min="-60" [max]="12" [auxConnect]="{ value: 'mixer:gain' }" />
    <aux-fader min="-60" max="12" [formControl]="control" />
    <aux-fader [formField]="field" />
    <aux-fader min="-60" max="12">
      <cubx-core-connections>
        <cubx-core-connection connection-id="link" source="value" destination="linked:value" />
      </cubx-core-connections>
    </aux-fader>
    <aux-knob id="linked" min="-60" max="12" [auxObserveAll]="{ value: linked }" />
    <output>{{ stored() }}</output>
    <output>{{ controlled() }}</output>
    <output>{{ model() }}</output>
    <output>{{ linked() }}</output>
    <aux-inspector />
  `,
})
class Desk {
  readonly stored = injectValue('mixer:gain');
  readonly control = new FormControl(0);
  readonly controlled = toSignal(this.control.valueChanges);
  readonly model = signal(0);
  readonly field = form(this.model, (gain) => {
    min(gain, -60);
    max(gain, 12);
  });
  readonly linked = signal(0);
  readonly stopTracking = inject(AuxUndo).track('mixer:');
}

bootstrapApplication(Desk, {
  providers: [provideAuxBackends({ mixer: memoryBackend({ gain: 0 }) })],
}).catch(console.error);
