import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import type { LaunchOptions } from '@playwright/test';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'chrome.exe'];

/** How to start the system's Chromium: the one that `CHROMIUM_PATH` names, or the first on the PATH. */
export function chromiumOptions(): LaunchOptions {
  const folders = (process.env['PATH'] ?? '').split(delimiter);
  const executablePath =
    process.env['CHROMIUM_PATH'] ??
    NAMES.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
  if (!executablePath) throw new Error('No Chromium on the PATH. Install it, or set CHROMIUM_PATH to its executable.');
  const quiet = ['background-networking', 'component-update', 'sync', 'quic'].map((name) => `--disable-${name}`);
  // Playwright would switch off the limit on history calls, which every user's browser has.
  const ignoreDefaultArgs = ['--disable-ipc-flooding-protection'];
  return { executablePath, args: [...quiet, '--no-first-run'], ignoreDefaultArgs };
}
