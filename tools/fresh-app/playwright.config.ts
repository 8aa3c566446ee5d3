// `check:angular` runs this, once it has built the checks' apps.
import { defineConfig } from '@playwright/test';
import { SHARED_CONFIG } from '../browser/config';

/** The tests of `checks`. */
export default defineConfig({ ...SHARED_CONFIG, testDir: 'checks' });
