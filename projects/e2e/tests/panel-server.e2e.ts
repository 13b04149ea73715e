import { expect, test } from '@playwright/test';
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';

const TEMPLATE = `
  <aux-fader min="-60" [max]="12">
    <cubx-core-init><cubx-core-slot-init slot="value">3</cubx-core-slot-init></cubx-core-init>
  </aux-fader>
  <channel-strip cubx-webpackage-id="mixer@1.0" [auxBind]="{ gain: 1 }" />
  <aux-panel webpackageId="mixer@1.0"><p slot="loading">One moment</p></aux-panel>`;

// With no store, any attempt to load would be an error.
const SERVER = `
  import '@angular/compiler';
  import { Component, ErrorHandler } from '@angular/core';
  import { bootstrapApplication } from '@angular/platform-browser';
  import { provideServerRendering, renderApplication } from '@angular/platform-server';
  import { AuxElementsModule } from 'ngx-aux/elements';
  import { AuxPanelsModule, provideAuxPanels } from 'ngx-aux/panels';

  const imports = [AuxElementsModule, AuxPanelsModule];
  const Desk = Component({ selector: 'app-root', imports, template: \`${TEMPLATE}\` })(class {});
  const providers = [
    provideServerRendering(),
    provideAuxPanels({ rootDependencies: [{ webpackageId: 'lib@1.0', artifactId: 'scale' }] }),
    { provide: ErrorHandler, useValue: { handleError: (error) => console.log('FAILED', error) } },
  ];
  const start = (context) => bootstrapApplication(Desk, { providers }, context);
  console.log(await renderApplication(start, { document: '<app-root></app-root>' }));`;

test('a server renders panels as loading, and fetches nothing @once', () => {
  const html = execFileSync(process.execPath, ['--input-type=module', '-e', SERVER], {
    cwd: join(__dirname, '../../..'),
    encoding: 'utf8',
  });
  expect(html).not.toContain('FAILED');
  expect(html).toMatch(/<cubx-core-init style="display: none;?">/);
  expect(html).toMatch(/<channel-strip [^>]*aria-busy="true"/);
  expect(html).toContain('One moment');
});
