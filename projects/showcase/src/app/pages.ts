import { Routes } from '@angular/router';

/** Each page with a title gets a link in the header. */
export const PAGES: Routes = [
  { path: '', title: 'Mixer', loadComponent: () => import('./mixer/mixer').then((it) => it.Mixer) },
];
