// Fails when the built package sets off a size alarm, or makes an app load code before it is used.
//
//   npm run check:size -- [--modules]
//
// --modules also lists the library's modules in each first load.
import { parseArgs } from 'node:util';
import { printTable } from '../table';
import { namedReExportFaults } from './built-exports';
import { bundledSize, unusedApiFaults } from './bundles';
import { buildApp, prepareWorkspace, type AppBuild } from './cli-build';
import { APPS, derivedSources, firstLoadFaults } from './first-load';

/** The library's own code, with no app around it. Alarms are in gzipped bytes. */
const BUNDLES = [
  {
    title: '`urlTemplate`, from `url-ast-angular/core`',
    statement: "export { urlTemplate } from 'url-ast-angular/core';",
    alarmAbove: 14_250,
  },
  { title: 'Everything', statement: "export * from 'url-ast-angular';", alarmAbove: 72_000 },
];

function printModules(name: string, { firstLoad }: AppBuild): void {
  const largestFirst = [...firstLoad].sort(([, a], [, b]) => b - a);
  printTable(
    [`First load of "${name}"`, 'Minified'],
    largestFirst.map(([module, bytes]) => [module, `${bytes} B`]),
  );
}

const { values } = parseArgs({ options: { modules: { type: 'boolean' } } });
const faults = [...namedReExportFaults(), ...(await unusedApiFaults())];
const sizes: { title: string; size: number; alarmAbove: number }[] = [];

prepareWorkspace(derivedSources());
const baselines = new Map<string, number>();
for (const app of APPS) {
  const without = baselines.get(app.baseline) ?? buildApp(app.baseline).firstLoadBytes;
  baselines.set(app.baseline, without);
  const build = buildApp(app.name);
  sizes.push({ ...app, size: build.firstLoadBytes - without });
  faults.push(...firstLoadFaults(app, build));
  if (values.modules) printModules(app.name, build);
}
for (const bundle of BUNDLES) sizes.push({ ...bundle, size: await bundledSize(bundle.statement) });

printTable(
  ['Gzipped', 'Size', 'Alarm'],
  sizes.map(({ title, size, alarmAbove }) => [title, `${size} B`, `${alarmAbove} B`]),
);
console.log(
  `\nA first load is what the library adds. Without it, the apps load ${[...baselines.values()].join(' and ')} B.`,
);
const ofRouter = (baselines.get('plain-readme') as number) - buildApp('no-router').firstLoadBytes;
console.log(`Angular's router adds ${ofRouter} B to an app that has none.`);
for (const { title, size, alarmAbove } of sizes) {
  if (size > alarmAbove) faults.push(`${title}: ${size - alarmAbove} B over its alarm.`);
}
if (faults.length) throw new Error(faults.join('\n'));
