// Turns what ng-packagr wrote into the published package. Its manifest and types stay, and its JavaScript is replaced:
// the Angular CLI puts a file into one chunk as a whole, so one flat file would put every feature into the first load.
import { cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { ENTRY_POINTS } from '../entry-points';
import { writeEntryFile } from './entry-file';
import { CODE_FOLDER, PACKAGE_FOLDER } from './layout';
import { compileModules, writeModules } from './modules';
import { writeCommand, writeSchematics } from './node-tools';

compileModules();
rmSync(CODE_FOLDER, { recursive: true });
for (const entryPoint of ENTRY_POINTS) writeEntryFile(entryPoint, await writeModules(entryPoint));
await writeCommand();
await writeSchematics();

// ng-packagr copies only what lies in the library's folder, and these belong to the repository's root.
for (const path of ['README.md', 'CHANGELOG.md', 'LICENSE', 'docs'])
  cpSync(path, join(PACKAGE_FOLDER, path), { recursive: true });
