import { readdirSync } from 'node:fs';
import { basename } from 'node:path';
import { examplesOf, type Example } from '../examples';

/** Where the checks are. Each is a pair: `name.app.ts` starts an app on `<app-root>`, and `name.e2e.ts` drives it. */
export const CHECKS_FOLDER = 'tools/fresh-app/checks';

/** The global variable that tells the built page which check's app to start. */
export const APP_TO_START = 'appToStart';

/** The environment variable that tells the tests where the apps were built. */
export const BUILT_APPS = 'BUILT_APPS';

/** How a check's app is built. */
export interface BrowserCheck {
  name: string;
  /** The majors to run on, if not all. The app is compiled only on those. */
  majors?: number[];
  /** Source that is appended to the app's, such as an example from the manual. */
  appendedSource?: string;
  /** Examples from the manual, which the app imports by name, as in `./orders`. */
  examples?: Example[];
}

/** The checks that need more than their pair of files. */
const SETTINGS: Record<string, Omit<BrowserCheck, 'name'>> = {
  forms: { majors: [21, 22] },
  guide: { majors: [21, 22], examples: examplesOf('docs/guide.md') },
  'navigation-api': { majors: [22] },
  // The oldest has zone.js and the newest has not. The pace depends on nothing else of Angular's.
  pace: { majors: [19, 22] },
  readme: { appendedSource: examplesOf('README.md')[0]?.code },
  recipes: { majors: [21, 22], examples: ['docs/recipes.md', 'docs/languages.md'].flatMap(examplesOf) },
  resources: { majors: [22] },
  transitions: { majors: [21, 22] },
};

/** The checks that run on a major. `CHECKS`, such as `forms,pace`, narrows them. */
export function checksFor(version: number): BrowserCheck[] {
  const wanted = process.env['CHECKS']?.split(',');
  return readdirSync(CHECKS_FOLDER)
    .filter((file) => file.endsWith('.e2e.ts'))
    .map((file) => basename(file, '.e2e.ts'))
    .map((name) => ({ name, ...SETTINGS[name] }))
    .filter(({ name, majors }) => (majors?.includes(version) ?? true) && (wanted?.includes(name) ?? true));
}
