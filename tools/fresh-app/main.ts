// Makes a fresh strict app on each Angular major, and tries the packed library in it. Pass majors to run only those.
import { execFileSync } from 'node:child_process';
import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { examplesOf } from '../examples';
import { withTarball } from '../pack';
import { run } from '../run';
import { checkInBrowser } from './check-in-browser';

/** The major that the workspace itself runs the router tests on. */
const WORKSPACE_MAJOR = '21';
const SCHEMAS = ['zod', 'valibot', 'arktype'];
const TEST_TOOLS = ['jest', 'jest-environment-jsdom', 'jest-preset-angular', 'jsdom', 'fast-check', 'zone.js'];

const { devDependencies } = JSON.parse(readFileSync('package.json', 'utf8')) as {
  devDependencies: Record<string, string>;
};
const asInWorkspace = (names: string[]): string[] => names.map((name) => `${name}@${devDependencies[name]}`);

/** The Node to run a major's tools with. */
function nodeFor(major: string): string {
  if (major === WORKSPACE_MAJOR) return process.execPath;
  const node = process.env['ANGULAR_22_NODE'] ?? process.execPath;
  const version = execFileSync(node, ['-p', 'process.versions.node'], { encoding: 'utf8' }).trim();
  const [line = 0, minor = 0] = version.split('.').map(Number);
  if ((line === 22 && minor >= 22) || (line === 24 && minor >= 15) || line >= 26) return node;
  console.error(`Angular ${major} was NOT checked: it needs Node 22.22+ or 24.15+, and this is Node ${version}.`);
  console.error('Run this with such a Node, or set ANGULAR_22_NODE to its executable.');
  return process.exit(1);
}

async function check(major: string, node: string): Promise<void> {
  await withTarball(async (tarball, folder) => {
    const env = { ...process.env, PATH: dirname(node) + delimiter + process.env['PATH'], NG_CLI_ANALYTICS: 'false' };
    const app = join(folder, 'app');
    const inApp = (command: string, args: string[]): void => run(command, args, { cwd: app, env });
    const flags = ['--defaults', '--strict', '--skip-git', '--skip-install', '--minimal'];
    run('npx', ['--yes', `@angular/cli@${major}`, 'new', 'app', ...flags], { cwd: folder, env });
    // The CLI asks for its own patch version of Angular's other packages, which may not be published yet.
    const manifest = join(app, 'package.json');
    writeFileSync(manifest, readFileSync(manifest, 'utf8').replace(/("@angular\/[\w-]+": ")[^"]+/g, `$1^${major}.0.0`));
    inApp('npm', ['install', '--no-audit', '--no-fund', tarball, ...asInWorkspace(SCHEMAS)]);

    rmSync(join(app, 'src/app'), { recursive: true });
    writeFileSync(
      join(app, 'src/main.ts'),
      `import './ng-module';\nimport './schemas';\n${examplesOf('README.md')[0]?.code}`,
    );
    for (const file of ['ng-module.ts', 'schemas.ts']) cpSync(`tools/fresh-app/${file}`, join(app, 'src', file));
    inApp('npx', ['ng', 'build']);
    await checkInBrowser(join(app, 'dist/app/browser'));

    if (major !== WORKSPACE_MAJOR) {
      inApp('npm', ['install', '--no-audit', '--no-fund', '--save-dev', ...asInWorkspace(TEST_TOOLS)]);
      inApp('npm', ['pkg', 'set', 'type=module']);
      for (const path of ['projects/url-ast-angular', 'jest.config.js', 'tsconfig.json', 'tsconfig.spec.json']) {
        cpSync(path, join(app, path), { recursive: true });
      }
      inApp('npx', ['jest', '--selectProjects', 'router', 'zone.js']);
    }
  });
  console.log(`Angular ${major} passed.`);
}

for (const major of process.argv.length > 2 ? process.argv.slice(2) : ['21', '22']) await check(major, nodeFor(major));
