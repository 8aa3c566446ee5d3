// Audits the demo with the built command. The demo must have no finding, and no route that cannot be read.
import { deepStrictEqual, ok } from 'node:assert';
import { spawnSync } from 'node:child_process';
import { COMMAND_FILE } from './package/layout';

interface Result {
  routes: { path: string | null }[];
  links: { total: number; checked: number };
  findings: unknown[];
}

const LEAST_SHARE_CHECKED = 0.9;

const { status, stdout, stderr } = spawnSync(process.execPath, [COMMAND_FILE, 'audit', '--json'], { encoding: 'utf8' });
deepStrictEqual(stderr, '');
const { routes, links, findings } = JSON.parse(stdout) as Result;
deepStrictEqual({ status, findings }, { status: 0, findings: [] });
deepStrictEqual(
  routes.filter(({ path }) => path === null),
  [],
);
ok(links.checked / links.total >= LEAST_SHARE_CHECKED, `Only ${links.checked} of ${links.total} links were checked.`);
console.log(`The demo has ${routes.length} routes, and no dead link among the ${links.checked} that can be checked.`);
