import js from '@eslint/js';
import angular from 'angular-eslint';
import { defineConfig, globalIgnores } from 'eslint/config';
import { createTypeScriptImportResolver } from 'eslint-import-resolver-typescript';
import importX from 'eslint-plugin-import-x';
import jsdoc from 'eslint-plugin-jsdoc';
import typescript from 'typescript-eslint';

const TESTS = ['**/*.spec.ts', '**/*.test-d.ts', '**/*.e2e.ts', '**/fixtures/**'];
const LIBRARY = './projects/url-ast-angular';

/** Each folder may import only from those before it. */
const layers = (root, folders) =>
  folders.slice(0, -1).map((folder, index) => ({
    target: `${root}/${folder}`,
    from: folders.slice(index + 1).map((later) => `${root}/${later}`),
  }));

export default defineConfig(
  globalIgnores(['dist', 'tmp', 'out-tsc', '.angular', 'coverage', 'released']),
  { files: ['**/*.{js,ts}'], extends: [js.configs.recommended] },
  {
    files: ['**/*.ts'],
    extends: [typescript.configs.recommended, angular.configs.tsRecommended],
    processor: angular.processInlineTemplates,
  },
  {
    files: ['**/*.ts'],
    ignores: TESTS,
    extends: [typescript.configs.recommendedTypeChecked, importX.flatConfigs.typescript],
    plugins: { jsdoc },
    languageOptions: { parserOptions: { project: 'tsconfig.json', tsconfigRootDir: import.meta.dirname } },
    settings: { 'import-x/resolver-next': [createTypeScriptImportResolver()] },
    rules: {
      '@typescript-eslint/consistent-type-imports': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      'import-x/no-restricted-paths': [
        'error',
        {
          zones: [
            ...layers(`${LIBRARY}/core/src`, ['url', 'codec', 'template', 'pattern', 'analyze']),
            ...layers(`${LIBRARY}/src`, ['matcher', 'guard', 'route', 'state', 'signals', 'link', 'platform']),
          ],
        },
      ],
      'jsdoc/require-jsdoc': [
        'error',
        {
          publicOnly: true,
          exemptOverloadedImplementations: true,
          require: { FunctionDeclaration: true, ClassDeclaration: true },
          contexts: [
            'TSInterfaceDeclaration',
            'TSTypeAliasDeclaration',
            'ExportNamedDeclaration > VariableDeclaration',
          ],
        },
      ],
    },
  },
  {
    files: ['projects/url-ast-angular/core/**/*.ts'],
    rules: {
      'no-restricted-imports': ['error', { patterns: ['@angular/*', 'rxjs', 'rxjs/*', 'url-ast-angular'] }],
      'no-eval': 'error',
      'no-new-func': 'error',
    },
  },
  { files: ['**/*.html'], extends: [angular.configs.templateRecommended, angular.configs.templateAccessibility] },
);
