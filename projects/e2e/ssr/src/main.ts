import { bootstrapApplication } from '@angular/platform-browser';
import { App, config } from './app';

void bootstrapApplication(App, config).then(async (app) => {
  await app.whenStable();
  document.body.classList.add('stable');
});
