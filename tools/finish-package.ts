// ng-packagr copies only what lies in the library's folder, and these two belong to the repository's root.
import { copyFileSync } from 'node:fs';

for (const file of ['README.md', 'LICENSE']) copyFileSync(file, `dist/url-ast-angular/${file}`);
