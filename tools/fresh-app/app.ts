import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { run } from '../run';
import { nodeFor, type Major } from './majors';

/** An app that `ng new` made, with the packed library installed. */
export interface FreshApp {
  major: Major;
  folder: string;
  tarball: string;
  /** The environment of its commands, with the major's Node first on the PATH. */
  env: NodeJS.ProcessEnv;
  /** Runs a command with the major's Node, in the app's folder unless another is given. */
  run(command: string, args: string[], cwd?: string): void;
}

/** Makes a major's app in `parent`, or takes the one that is already there, and installs the tarball in it. */
export function prepareApp(major: Major, parent: string, tarball: string): FreshApp {
  const folder = join(parent, `angular-${major.version}`);
  const PATH = dirname(nodeFor(major)) + delimiter + process.env['PATH'];
  const env = { ...process.env, PATH, NG_CLI_ANALYTICS: 'false' };
  const app: FreshApp = {
    major,
    folder,
    tarball,
    env,
    run: (command, args, cwd = folder) => run(command, args, { cwd, env }),
  };

  if (!existsSync(join(folder, 'angular.json'))) create(app);
  listPackages(app);
  // The version stays the same from one build to the next, so npm could take the old copy for the new one.
  rmSync(join(folder, 'node_modules/url-ast-angular'), { recursive: true, force: true });
  // This also installs whatever the app still lacks, and fails if the peer range leaves the major out.
  app.run('npm', ['install', '--no-audit', '--no-fund', '--no-save', tarball]);
  return app;
}

function create(app: FreshApp): void {
  const { version } = app.major;
  const parent = dirname(app.folder);
  const flags = ['--defaults', '--strict', '--skip-git', '--skip-install', '--minimal'];
  mkdirSync(parent, { recursive: true });
  app.run(
    'npx',
    ['--yes', `@angular/cli@${version}`, 'new', 'app', `--directory=angular-${version}`, ...flags],
    parent,
  );
}

/** Adds the major's packages to the app's package.json. */
function listPackages({ folder, major }: FreshApp): void {
  const path = join(folder, 'package.json');
  // The CLI asks for its own patch version of Angular's other packages, which may not be published yet.
  const text = readFileSync(path, 'utf8').replace(
    /("@angular(?:-devkit)?\/[\w-]+": ")[^"]+/g,
    `$1^${major.version}.0.0`,
  );
  const manifest = JSON.parse(text) as { devDependencies: Record<string, string> };
  const server = { '@angular/platform-server': `^${major.version}.0.0`, '@angular/ssr': `^${major.version}.0.0` };
  const devDependencies = { ...manifest.devDependencies, ...server, ...major.packages };
  writeFileSync(path, JSON.stringify({ ...manifest, devDependencies, overrides: major.overrides }, null, 2));
}
