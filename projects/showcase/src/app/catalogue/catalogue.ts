import { Type } from '@angular/core';
import { Routes } from '@angular/router';
import { ENTRIES, loadSample } from './entries';
import { Overview } from './overview';

export const CATALOGUE: Routes = [
  { path: '', pathMatch: 'full', component: Overview, resolve: { samples: loadSamples } },
  ...ENTRIES.map((entry) => ({
    path: entry.tag,
    title: entry.tag,
    // The tables of options are large, and the overview does without them.
    loadComponent: () => import('./tag-page').then((it) => it.TagPage),
    data: { entry },
    resolve: { sample: () => loadSample(entry) },
  })),
  { path: '**', redirectTo: '' },
];

async function loadSamples(): Promise<Record<string, Type<unknown>>> {
  const samples = ENTRIES.map(async (entry) => [entry.tag, await loadSample(entry)] as const);
  return Object.fromEntries(await Promise.all(samples));
}
