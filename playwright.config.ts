import { defineConfig } from '@playwright/test';

export default defineConfig<{ zone: boolean }>({
  testDir: 'projects/e2e/tests',
  testMatch: '*.e2e.ts',
  globalSetup: './projects/e2e/support/build-stage.mjs',
  fullyParallel: true,
  forbidOnly: Boolean(process.env['CI']),
  workers: 3,
  timeout: 60_000,
  expect: { timeout: 10_000 },
  reporter: 'dot',
  use: {
    viewport: { width: 1280, height: 800 },
    launchOptions: {
      executablePath: process.env['CHROME_BIN'],
      // The second lets `WarmContexts` keep one process.
      args: ['--disable-gpu', '--process-per-site'],
    },
  },
  projects: [
    { name: 'zoneless', grepInvert: /@firefox/ },
    // Tests tagged @once have nothing to do with how changes are detected.
    { name: 'zone.js', use: { zone: true }, grepInvert: /@once|@firefox/ },
  ],
});
