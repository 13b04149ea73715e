import { Page } from '@playwright/test';
import { buildSync } from 'esbuild';
import { join } from 'node:path';

declare const controller: any;

/** The package's substitute for Web MIDI, as a script for any page. */
const substitute = () =>
  buildSync({
    stdin: {
      contents: `import { AuxTestMidi } from './test-midi';
        const midi = new AuxTestMidi();
        midi.install();
        globalThis.controller = Object.assign(midi.plug('Controller'), { onReceive: (bytes) => toUnit(bytes) });`,
      resolveDir: join(__dirname, '../../ngx-aux/testing'),
    },
    bundle: true,
    write: false,
  }).outputFiles[0].text;

/** Chromium refuses Web MIDI on a machine with no sequencer, so its pages get one simulated controller. */
export async function plugController(page: Page) {
  let sending: Promise<unknown> = Promise.resolve();
  const cable = {
    receive: (() => undefined) as (bytes: number[]) => void,
    /** Resolves when the page has had these, and all before them. */
    send: (...messages: number[][]) =>
      (sending = sending.then(() => page.evaluate((all) => controller.send(...all), messages))),
  };
  await page.exposeFunction('toUnit', (bytes: number[]) => cable.receive(bytes));
  await page.addInitScript(substitute());
  return cable;
}
