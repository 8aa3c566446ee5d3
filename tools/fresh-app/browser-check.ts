import { readdirSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Page } from 'playwright-core';
import type { Example } from '../examples';

/** Where the checks are. Each is a pair: `name.app.ts` starts an app on `<app-root>`, and `name.check.ts` drives it. */
export const CHECKS_FOLDER = 'tools/fresh-app/checks';

/** Drives the app in a new page, which takes URLs such as `/product/1`. An error that it throws or logs fails the case. */
export type Case = (page: Page) => Promise<void>;

/** What a `name.check.ts` exports as `check`. */
export interface BrowserCheck {
  /** The majors to run on, if not all. The app is compiled only on those. */
  majors?: number[];
  /** Source that is appended to the app's, such as an example from the manual. */
  appendedSource?: string;
  /** Examples from the manual, which the app imports by name, as in `./orders`. */
  examples?: Example[];
  /** By what each shows. */
  cases: Record<string, Case>;
}

/** A check, with the name of its pair of files. */
export interface NamedCheck extends BrowserCheck {
  name: string;
}

/** The checks that run on a major. `CHECKS`, such as `forms,pace`, narrows them. */
export async function checksFor(version: number): Promise<NamedCheck[]> {
  const checks: NamedCheck[] = [];
  for (const file of readdirSync(CHECKS_FOLDER).filter((name) => name.endsWith('.check.ts'))) {
    const { check } = (await import(pathToFileURL(resolve(CHECKS_FOLDER, file)).href)) as { check: BrowserCheck };
    if (!check.majors || check.majors.includes(version)) checks.push({ ...check, name: basename(file, '.check.ts') });
  }
  const wanted = process.env['CHECKS']?.split(',');
  return checks.filter(({ name }) => !wanted || wanted.includes(name));
}
