import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ENTRY_POINTS } from '../entry-points';
import type { FreshApp } from './app';

/**
 * Compiles every entry point's types with the app's TypeScript and Angular. An app's own build sets `skipLibCheck`,
 * under which a type that this major lacks silently becomes `any`.
 */
export function checkPublishedTypes(app: FreshApp): void {
  const imports = ENTRY_POINTS.map(({ specifier }, index) => `export * as entry${index} from '${specifier}';\n`);
  const config = {
    extends: './tsconfig.json',
    compilerOptions: { skipLibCheck: false, noEmit: true, types: [] },
    files: ['published-types.ts'],
  };
  writeFileSync(join(app.folder, 'published-types.ts'), imports.join(''));
  writeFileSync(join(app.folder, 'tsconfig.published-types.json'), JSON.stringify(config));
  app.run('npx', ['tsc', '-p', 'tsconfig.published-types.json']);
}
