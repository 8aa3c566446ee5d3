import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import type { Metafile } from 'esbuild';
import { CODE_FOLDER, MODULES, PACKAGE_FOLDER } from '../package/layout';
import { run } from '../run';

const WORKSPACE = 'tmp/size';
const INSTALLED = 'node_modules/url-ast-angular';
const INSTALLED_MODULES = `${CODE_FOLDER.replace(PACKAGE_FOLDER, INSTALLED)}/${MODULES}/`;

/** A production build of the Angular CLI. */
export interface AppBuild {
  /** The scripts that `index.html` names and what they import statically, each gzipped. */
  firstLoadBytes: number;
  /** The library's modules in those scripts, by their path in `MODULES`, with their minified bytes. */
  firstLoad: Map<string, number>;
}

/** Sets up the apps of `apps/` and further sources, with the built package installed and the checkout's Angular. */
export function prepareWorkspace(sources: Record<string, string>): void {
  rmSync(WORKSPACE, { recursive: true, force: true });
  mkdirSync(WORKSPACE, { recursive: true });
  cpSync('tools/size/apps', WORKSPACE, { recursive: true });
  cpSync(PACKAGE_FOLDER, join(WORKSPACE, INSTALLED), { recursive: true });
  for (const [name, text] of Object.entries(sources)) write(name, text);
  write('index.html', '<!doctype html><html><head><base href="/"></head><body><app-root></app-root></body></html>');
  // Without a manifest of its own, the workspace would take the library's name for the checkout's.
  write('package.json', '{ "private": true }');
}

/** Builds the app that `name.main.ts` starts. */
export function buildApp(name: string): AppBuild {
  const main = `${name}.main.ts`;
  const outputPath = `dist/${name}`;
  const options = { browser: main, index: 'index.html', tsConfig: 'tsconfig.json', outputPath, outputHashing: 'all' };
  const build = { builder: '@angular/build:application', options };
  const projects = { app: { projectType: 'application', root: '', architect: { build } } };
  write('angular.json', JSON.stringify({ version: 1, cli: { analytics: false }, projects }));
  const compilerOptions = { paths: {}, types: [], noEmit: false };
  write('tsconfig.json', JSON.stringify({ extends: '../../tsconfig.json', compilerOptions, include: [main] }));
  run(process.execPath, [resolve('node_modules/@angular/cli/bin/ng.js'), 'build', '--stats-json', '--no-progress'], {
    cwd: WORKSPACE,
    shell: false,
    stdio: ['ignore', 'ignore', 'inherit'],
  });
  return readBuild(join(WORKSPACE, outputPath));
}

function write(name: string, text: string): void {
  writeFileSync(join(WORKSPACE, name), text);
}

function readBuild(folder: string): AppBuild {
  const { outputs } = JSON.parse(readFileSync(join(folder, 'stats.json'), 'utf8')) as Metafile;
  const page = readFileSync(join(folder, 'browser/index.html'), 'utf8');
  const first = new Set(Object.keys(outputs).filter((file) => page.includes(`src="${file}"`)));
  // A set's loop also visits what is added to it.
  for (const file of first) {
    for (const { kind, path } of outputs[file]?.imports ?? []) if (kind === 'import-statement') first.add(path);
  }
  if (!first.size) throw new Error(`${folder} has a page that loads no script.`);

  const build: AppBuild = { firstLoadBytes: 0, firstLoad: new Map() };
  for (const file of first) {
    build.firstLoadBytes += gzipSync(readFileSync(join(folder, 'browser', file))).length;
    for (const [path, { bytesInOutput }] of Object.entries(outputs[file]?.inputs ?? {})) {
      if (!path.startsWith(INSTALLED_MODULES) || !bytesInOutput) continue;
      build.firstLoad.set(path.slice(INSTALLED_MODULES.length), bytesInOutput);
    }
  }
  return build;
}
