import type { PlaywrightTestConfig } from '@playwright/test';
import { chromiumOptions } from './chromium';

/** What the demo's tests and the checks in a fresh app share. */
export const SHARED_CONFIG = {
  testMatch: '*.e2e.ts',
  outputDir: `${import.meta.dirname}/../../tmp/playwright`,
  reporter: 'list',
  forbidOnly: true,
  // Many tests type against a debounce, which a busy machine would stretch.
  workers: 1,
  // Only a failure takes so long.
  timeout: 90_000,
  expect: { timeout: 15_000 },
  use: { launchOptions: chromiumOptions(), locale: 'en-US', actionTimeout: 15_000 },
} satisfies PlaywrightTestConfig;
