import { CUSTOM_ELEMENTS_SCHEMA, Component, REQUEST, inject } from '@angular/core';
import { AuxDirectivesModule } from 'ngx-aux';
import { AuxStore, injectValue } from 'ngx-aux/backends';

@Component({
  selector: 'app-prerendered',
  imports: [AuxDirectivesModule],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    <section auxPrefix="fast:ch/1/">
      <aux-fader min="-60" max="12" [auxConnect]="{ value: 'gain' }" />
      <aux-equalizer style="width: 400px; height: 200px">
        <aux-equalizer-band type="parametric" [auxConnect]="{ freq: 'freq' }" />
      </aux-equalizer>
    </section>
    <output>{{ gain() }}</output>
  `,
})
export class Prerendered {
  readonly gain = injectValue('fast:ch/1/gain');
}

@Component({
  selector: 'app-fetched',
  imports: [AuxDirectivesModule],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    <aux-fader min="-60" max="12" [auxConnect]="{ value: '/api/gain' }" />
    <output>{{ visitor() }} {{ visits() }} {{ floor() }}</output>
  `,
})
export class Fetched {
  readonly visitor = injectValue('fast:visitor');
  readonly visits = injectValue('fast:visits');
  readonly floor = injectValue('/api/floor', { interval: 60_000 });

  constructor() {
    const store = inject(AuxStore);
    const request = inject(REQUEST);
    if (!request) return;
    void store.set('fast:visitor', new URL(request.url).searchParams.get('visitor'));
    void store.set('fast:visits', (store.get<number>('fast:visits') ?? 0) + 1);
    void store.set('localStorage:token', 'secret');
  }
}

@Component({
  selector: 'app-devices',
  imports: [AuxDirectivesModule],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    <aux-fader id="mixer" min="-60" max="12" [auxConnect]="{ value: 'mixer:ch/1/gain' }" />
    <aux-fader id="broker" min="-60" max="12" [auxConnect]="{ value: 'broker:ch/1/gain' }" />
    <output>{{ mixer() }} {{ broker() }}</output>
  `,
})
export class Devices {
  readonly mixer = inject(AuxStore).getBackendStatus('mixer');
  readonly broker = inject(AuxStore).getBackendStatus('broker');
}
