import { BootstrapContext, bootstrapApplication } from '@angular/platform-browser';
import { RenderMode, provideServerRendering, withRoutes } from '@angular/ssr';
import { App, config } from './app';

const rendering = provideServerRendering(
  withRoutes([
    { path: '', renderMode: RenderMode.Prerender },
    { path: '**', renderMode: RenderMode.Server },
  ]),
);

export default (context: BootstrapContext) =>
  bootstrapApplication(App, { providers: [...config.providers, rendering] }, context);
