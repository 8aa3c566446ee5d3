import { defineConfig } from '@playwright/test';
import { SHARED_CONFIG } from '../../tools/browser/config';

/** The tests of the built demo, which is served on a free loopback port. */
export default defineConfig({
  ...SHARED_CONFIG,
  testDir: 'e2e',
  webServer: {
    command: 'node dist/demo-app/server/server.mjs',
    cwd: '../..',
    env: { PORT: '0' },
    wait: { stdout: /Listening on (?<demo_origin>\S+)/ },
  },
  use: { ...SHARED_CONFIG.use, baseURL: process.env['DEMO_ORIGIN'], viewport: { width: 1200, height: 760 } },
  projects: [{ name: 'demo' }, { name: 'picture', testMatch: 'readme-picture.ts' }],
});
