import { readFileSync } from 'node:fs';
import { ROOT_ENTRY_POINT } from '../entry-points';
import { examplesOf } from '../examples';
import { moduleOfClass, modulesByExport } from './built-exports';
import type { AppBuild } from './cli-build';

/** An app that is built with the library, and what its first load may hold. */
export interface App {
  /** Its `name.main.ts` starts it. */
  name: string;
  title: string;
  /** What it uses at the start. */
  eager: string[];
  /** The other features that those are built on, or share a module with. Every feature not named must stay out. */
  broughtAlong: string[];
  /** The name of the same app without the library. */
  baseline: string;
  /** Gzipped bytes, over the baseline. */
  alarmAbove: number;
}

const ROUTES = ['typedUrl', 'toRoute', 'provideTypedUrls'];
const UNDER_ROUTES = ['urlTemplate', 'parseTemplate', 'codec', 'UrlError', 'provideValidatedRoutes'];

/** The apps that are measured. */
export const APPS: App[] = [
  {
    name: 'routes',
    title: 'First load, with `typedUrl`, `toRoute` and the provider',
    eager: ROUTES,
    broughtAlong: UNDER_ROUTES,
    baseline: 'plain',
    alarmAbove: 31_000,
  },
  {
    name: 'every-export',
    title: 'The same, when the lazy page uses every export',
    eager: ROUTES,
    broughtAlong: UNDER_ROUTES,
    baseline: 'plain',
    alarmAbove: 33_500,
  },
  {
    name: 'links',
    title: 'First load, with `injectLink` too',
    eager: [...ROUTES, 'injectLink'],
    broughtAlong: UNDER_ROUTES,
    baseline: 'plain',
    alarmAbove: 41_000,
  },
  {
    name: 'readme',
    title: "First load of the README's example, which has `injectRoute` too",
    eager: [...ROUTES, 'injectLink', 'injectRoute', 'WriteQueue'],
    broughtAlong: [...UNDER_ROUTES, 'isUrlWrite'],
    baseline: 'plain-readme',
    alarmAbove: 47_500,
  },
];

/** The sources that are not in `apps/`. Those of `every-export` are made from the package, so a new export is checked unasked. */
export function derivedSources(): Record<string, string> {
  const names = [...modulesByExport(ROOT_ENTRY_POINT).keys()].join(', ');
  const main = readFileSync('tools/size/apps/routes.main.ts', 'utf8');
  return {
    'readme.main.ts': examplesOf('README.md')[0]?.code ?? '',
    'every-export.main.ts': main.replace('./typed-page', './every-export-page'),
    'every-export-page.ts': `
      import { ${names} } from 'url-ast-angular';
      export { default } from './typed-page';
      export const everyExport = [${names}];`,
  };
}

/** Says which features are in an app's first load and should not be. A feature is a public name, or the write queue. */
export function firstLoadFaults({ name, eager, broughtAlong }: App, { firstLoad }: AppBuild): string[] {
  const features = modulesByExport(ROOT_ENTRY_POINT).set('WriteQueue', moduleOfClass('WriteQueue'));
  const loaded = [...features].filter(([, module]) => firstLoad.has(module)).map(([feature]) => feature);
  const early = loaded.filter((feature) => !eager.includes(feature) && !broughtAlong.includes(feature));
  // If these are not found, the build is being misread, and finding nothing else would prove nothing.
  const missed = eager.filter((feature) => !loaded.includes(feature));
  return [
    ...early.map(
      (feature) => `The app "${name}" loads ${feature} first (${features.get(feature)}), before it is used.`,
    ),
    ...missed.map((feature) => `The app "${name}" starts with ${feature}, which was not found in its first load.`),
  ];
}
