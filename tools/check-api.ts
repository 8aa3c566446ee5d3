// Compares the built package's types with the reports in api/. With --update, it rewrites them.
import { resolve } from 'node:path';
import { Extractor, ExtractorConfig, ExtractorLogLevel } from '@microsoft/api-extractor';
import { ENTRY_POINTS } from './entry-points';

const isUpdate = process.argv.includes('--update');

for (const { fileName: entry } of ENTRY_POINTS) {
  const types = resolve(`dist/url-ast-angular/types/${entry}.d.ts`);
  const config = ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: resolve('dist/url-ast-angular/package.json'),
    configObject: {
      projectFolder: process.cwd(),
      mainEntryPointFilePath: types,
      newlineKind: 'lf',
      compiler: {
        overrideTsconfig: {
          files: [types],
          compilerOptions: { target: 'ES2022', module: 'preserve', types: [], skipLibCheck: true },
        },
      },
      apiReport: {
        enabled: true,
        reportFileName: entry,
        reportFolder: resolve('api'),
        reportTempFolder: resolve('tmp/api'),
        // Helper types are not exported, but a change to one changes what users infer.
        includeForgottenExports: true,
      },
      messages: { extractorMessageReporting: { default: { logLevel: ExtractorLogLevel.None } } },
    },
  });
  if (!Extractor.invoke(config, { localBuild: isUpdate, printApiReportDiff: true }).succeeded) {
    throw new Error(`The API of ${entry} has changed. If that is meant, run \`npm run check:api -- --update\`.`);
  }
}
