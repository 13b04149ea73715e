import '@deutschesoft/aux-widgets/src/index.sideeffects.js';
import '@deutschesoft/aux-widgets/src/components/colorpickerdialog.registration.js';
import { provideHttpClient, withFetch } from '@angular/common/http';
import { ErrorHandler } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import {
  provideRouter,
  withComponentInputBinding,
  withHashLocation,
  withInMemoryScrolling,
} from '@angular/router';
import {
  historyBackend,
  localStorageBackend,
  provideAuxBackends,
  sessionStorageBackend,
} from 'ngx-aux/backends';
import { PAGES } from './app/pages';
import { App } from './app/shell/app';
import { Notices } from './app/shell/notices';

bootstrapApplication(App, {
  providers: [
    provideRouter(
      PAGES,
      withHashLocation(),
      withComponentInputBinding(),
      withInMemoryScrolling({ scrollPositionRestoration: 'enabled' }),
    ),
    provideHttpClient(withFetch()),
    // The backend named `mixer` can be switched, so the Link registers it.
    provideAuxBackends({
      history: historyBackend(),
      localStorage: localStorageBackend(),
      sessionStorage: sessionStorageBackend(),
    }),
    { provide: ErrorHandler, useExisting: Notices },
  ],
}).catch(console.error);
