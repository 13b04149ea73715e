// The page that run.mjs drives. It does nothing by itself, unless its URL asks for the OSC clients.
import '@deutschesoft/aux-widgets/src/index.sideeffects.js';
import { inject } from '@angular/core';
import { createApplication } from '@angular/platform-browser';
import { provideAux } from 'ngx-aux';
import { AuxStore, provideAuxBackends } from 'ngx-aux/backends';
import { Addresses } from './addresses';
import { Crowd } from './crowd';
import { Faders } from './faders';
import { Feed } from './feed';
import { Inspection } from './inspection';
import { Mixing } from './mixing';
import { listenToOsc } from './osc-clients';
import { Walls } from './walls';

const providers = [provideAux(), provideAuxBackends({ feed: () => inject(Feed) })];

void createApplication({ providers }).then((app) => {
  const osc = new URLSearchParams(location.search).get('osc');
  if (osc) void listenToOsc(app.injector.get(AuxStore), JSON.parse(osc));
  Object.assign(window, {
    walls: app.injector.get(Walls),
    addresses: app.injector.get(Addresses),
    inspection: app.injector.get(Inspection),
    mixing: app.injector.get(Mixing),
    showCrowd: () => app.bootstrap(Crowd, 'app-root').instance,
    showFaders: () => app.bootstrap(Faders, 'app-root').instance,
  });
});
