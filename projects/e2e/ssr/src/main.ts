import { bootstrapApplication } from '@angular/platform-browser';
import { App, config, loadAux } from './app';

async function start() {
  // As if this file imported AUX.
  if (location.search.includes('aux=first')) await loadAux();
  const app = await bootstrapApplication(App, config);
  await app.whenStable();
  document.body.classList.add('stable');
}

void start();
