import { Routes } from '@angular/router';

/** Each page with a title gets a link in the header. */
export const PAGES: Routes = [
  {
    path: 'console',
    title: 'Console',
    loadComponent: () => import('./console/console').then((it) => it.ConsolePage),
  },
  {
    path: 'ardour',
    title: 'Ardour',
    loadComponent: () => import('./ardour/ardour').then((it) => it.ArdourPage),
  },
  {
    path: 'latency',
    title: 'Latency',
    loadComponent: () => import('./latency/latency').then((it) => it.LatencyPage),
  },
  {
    path: 'rack',
    title: '256 channels',
    loadComponent: () => import('./rack/rack').then((it) => it.RackPage),
  },
  {
    path: 'panels',
    title: 'Panels',
    loadComponent: () => import('./panels/panels').then((it) => it.PanelsPage),
  },
  {
    path: 'catalogue',
    title: 'Catalogue',
    loadChildren: () => import('./catalogue/catalogue').then((it) => it.CATALOGUE),
  },
  {
    path: 'examples',
    title: 'Examples',
    loadChildren: () => import('./gallery/gallery').then((it) => it.GALLERY),
  },
  { path: '**', redirectTo: 'console' },
];
