import { defineConfig } from '@playwright/test';
import chromium from '../../playwright.config';

/**
 * An ordinary Firefox, driven through WebDriver BiDi. Tests tagged @chromium need touch input, a
 * pointer outside the window, or the text of logged errors, which Playwright lacks there.
 * From 1.65 on, Playwright sends a command that Firefox ESR 153 lacks, so it is held at 1.64.
 */
export default defineConfig({
  ...chromium,
  testDir: 'tests',
  testMatch:
    /\/(bind|connect|creation|forms|midi-ports|momentary|panel-tags|sinks|size|typing)\.e2e/,
  globalSetup: './support/build-stage.mjs',
  outputDir: '../../test-results',
  workers: 2,
  use: {
    ...chromium.use,
    browserName: 'firefox',
    channel: 'moz-firefox',
    launchOptions: {
      executablePath: process.env['FIREFOX_BIN'],
      // A real MIDIAccess, with test ports and no question.
      firefoxUserPrefs: {
        'dom.webmidi.enabled': true,
        'dom.webmidi.gated': false,
        'midi.testing': true,
        'midi.prompt.testing': true,
        'media.navigator.permission.disabled': true,
      },
    },
  },
  projects: [{ name: 'firefox', grepInvert: /@chromium/ }],
});
