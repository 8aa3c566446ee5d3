import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { run } from './run';

/** Packs the built package into a fresh folder outside the checkout, and removes that folder after `use`. */
export async function withTarball(use: (tarball: string, folder: string) => void | Promise<void>): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), 'url-ast-angular-'));
  try {
    run('npm', ['pack', '--silent', resolve('dist/url-ast-angular')], { cwd: folder });
    await use(join(folder, readdirSync(folder)[0] as string), folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
