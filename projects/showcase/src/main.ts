import '@deutschesoft/aux-widgets';
import { bootstrapApplication } from '@angular/platform-browser';
import { provideRouter, withHashLocation } from '@angular/router';
import { App } from './app/app';
import { PAGES } from './app/pages';

bootstrapApplication(App, {
  providers: [provideRouter(PAGES, withHashLocation())],
}).catch(console.error);
