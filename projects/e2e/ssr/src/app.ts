import { provideHttpClient, withFetch } from '@angular/common/http';
import { ApplicationConfig, Component, DOCUMENT, inject } from '@angular/core';
import { provideClientHydration } from '@angular/platform-browser';
import { RouterOutlet, provideRouter } from '@angular/router';
import { provideAux } from 'ngx-aux';
import {
  httpBackend,
  localStorageBackend,
  memoryBackend,
  provideAuxBackends,
  websocketBackend,
} from 'ngx-aux/backends';
import { AuxInspector } from 'ngx-aux/devtools';
import { AuxMidi } from 'ngx-aux/midi';
import { AuxFades, AuxGroups, AuxScenes, AuxUndo } from 'ngx-aux/mixing';
import { mqttBackend } from 'ngx-aux/mqtt';
import { Devices, Fetched, Prerendered } from './pages';

@Component({
  selector: 'app-root',
  imports: [AuxInspector, RouterOutlet],
  template: '<router-outlet /><aux-inspector />',
})
export class App {
  // They are here to show that they load on a server.
  readonly mixing = [inject(AuxFades), inject(AuxGroups), inject(AuxScenes), inject(AuxUndo)];

  constructor() {
    const midi = inject(AuxMidi);
    midi.bind({ channel: 1, cc: 7 }, 'fast:ch/1/gain');
    midi.mackie(() => [{ level: 'fast:ch/1/gain', name: 'One' }]);
    void midi.enable();
  }
}

/** `?aux=never` stands for an import that defines no tag. */
export const loadAux = async () =>
  location.search.includes('aux=never') ||
  import('@deutschesoft/aux-widgets/src/index.sideeffects.js');

/** Late enough for AUX to have drawn the page before that is hydrated. */
async function slowlyLoaded() {
  if (typeof window !== 'undefined') await new Promise((resolve) => setTimeout(resolve, 700));
  return (await import('./composed')).Composed;
}

/** The test names its servers in the query, which the server can read as well as the browser. */
const urlOf = (name: string) => new URL(inject(DOCUMENT).location.href).searchParams.get(name)!;

const devices = provideAuxBackends({
  mixer: () => websocketBackend({ url: urlOf('mixer') })(),
  broker: () => mqttBackend({ url: urlOf('broker') })(),
});

export const config: ApplicationConfig = {
  providers: [
    provideClientHydration(),
    provideAux({ load: loadAux }),
    provideHttpClient(withFetch()),
    provideRouter([
      { path: '', component: Prerendered },
      { path: 'composed', loadComponent: slowlyLoaded },
      { path: 'fetched', component: Fetched },
      { path: 'devices', component: Devices, providers: [devices] },
    ]),
    provideAuxBackends({
      fast: memoryBackend({ 'ch/1/gain': -10, 'ch/1/freq': 450 }),
      http: httpBackend(),
      localStorage: localStorageBackend(),
    }),
  ],
};
