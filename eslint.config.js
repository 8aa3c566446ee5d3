import js from '@eslint/js';
import angular from 'angular-eslint';
import { defineConfig, globalIgnores } from 'eslint/config';
import { createTypeScriptImportResolver } from 'eslint-import-resolver-typescript';
import importX from 'eslint-plugin-import-x';
import jsdoc from 'eslint-plugin-jsdoc';
import typescript from 'typescript-eslint';

const TESTS = ['**/*.spec.ts', '**/*.test-d.ts', '**/*.e2e.ts', '**/fixtures/**'];
/** They need the manual's files or Angular 22, so only `check:angular` can compile them. `tsconfig.json` leaves them out too. */
const ONLY_IN_FRESH_APPS = 'tools/fresh-app/checks/{guide,recipes,resources}.app.ts';
const SOURCE = 'projects/url-ast-angular';
const LIBRARY = `./${SOURCE}`;
const ENTRY_FOLDERS = ['core', 'src', 'testing'].map((folder) => `${LIBRARY}/${folder}`);
const NODE_FOLDERS = ['analysis', 'audit', 'migration', 'schematics'].map((folder) => `${LIBRARY}/${folder}`);

const PRIVATE_NAME = {
  selector: ':matches(ImportSpecifier[imported.name=/^ɵ/], ExportSpecifier[local.name=/^ɵ/])',
  message: "Take the core's private API from this entry point's core.ts, and use none of Angular's.",
};
const UNCLEAR = [
  { selector: 'ExportAllDeclaration[source.value=/^url-ast-angular/]', message: 'List the names: some are private.' },
  {
    selector: ':not(ExpressionStatement, ForStatement) > AssignmentExpression',
    message: 'Give an assignment a statement of its own.',
  },
  {
    selector: ':matches(BinaryExpression[left.value=/^E_/], TemplateElement[value.raw=/^E_/])',
    message: 'Spell each error code out, so that a search finds it.',
  },
];

/** Each folder may import only from those before it. */
const layers = (root, folders) =>
  folders.slice(0, -1).map((folder, index) => ({
    target: `${root}/${folder}`,
    from: folders.slice(index + 1).map((later) => `${root}/${later}`),
  }));

export default defineConfig(
  globalIgnores(['dist', 'tmp', 'out-tsc', '.angular', 'coverage', '**/core-in-development.js']),
  { files: ['**/*.{js,ts}'], extends: [js.configs.recommended] },
  {
    files: ['**/*.ts'],
    extends: [typescript.configs.recommended, angular.configs.tsRecommended],
    processor: angular.processInlineTemplates,
  },
  {
    files: ['**/*.ts'],
    ignores: [...TESTS, ONLY_IN_FRESH_APPS],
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
            // By path, an entry point imports only its own files.
            ...ENTRY_FOLDERS.map((target) => ({
              target,
              from: ENTRY_FOLDERS.filter((other) => other !== target).map((other) => `${other}/**/!(public-api).ts`),
            })),
            { target: `${LIBRARY}/public-api.ts`, from: [`${LIBRARY}/{core,testing}/**/!(public-api).ts`] },
            // What runs in Node takes only the core from the library, and nothing that ships to a browser takes from it.
            { target: [...ENTRY_FOLDERS, `${LIBRARY}/public-api.ts`], from: NODE_FOLDERS },
            { target: NODE_FOLDERS, from: [`${LIBRARY}/{src,testing}/**`, `${LIBRARY}/core/**/!(public-api).ts`] },
            ...layers(LIBRARY, ['analysis', 'audit', 'migration', 'schematics']),
            ...layers(`${LIBRARY}/migration`, ['editing', 'app', 'urls', 'routes', 'links']),
            ...layers(`${LIBRARY}/analysis`, [
              'workspace',
              'source',
              'values',
              'evaluation',
              'templates',
              'targets',
              'routes',
              'links',
            ]),
            ...layers(`${LIBRARY}/core/src`, ['url', 'codec', 'template', 'pattern', 'analyze']),
            ...layers(`${LIBRARY}/src`, [
              'platform',
              'reading',
              'guard',
              'route',
              'provider',
              'state',
              'query',
              'retained',
              'link',
              'rewrite',
              'writer',
              'signals',
              'forms',
              'compat',
            ]),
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
    // One seam: an entry point reaches another by the package's name, and the core's private API through its `core.ts`.
    files: [`${SOURCE}/**/*.ts`],
    ignores: TESTS,
    rules: {
      'no-restricted-syntax': ['error', ...UNCLEAR, PRIVATE_NAME],
      'no-sequences': ['error', { allowInParentheses: false }],
      'no-cond-assign': ['error', 'always'],
      'no-return-assign': ['error', 'always'],
      'no-multi-assign': 'error',
      'no-nested-ternary': 'error',
      'no-implicit-coercion': 'error',
      'no-param-reassign': 'error',
      eqeqeq: 'error',
      complexity: ['error', { max: 15, variant: 'modified' }],
      'max-lines': ['error', { max: 260 }],
      'import-x/no-namespace': 'error',
      'no-restricted-imports': [
        'error',
        { patterns: [{ regex: '^\\..*/public-api$', message: 'Import it by name.' }] },
      ],
    },
  },
  { files: [`${SOURCE}/{src,testing/src,analysis}/core.ts`], rules: { 'no-restricted-syntax': 'off' } },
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
