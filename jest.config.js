import presets from 'jest-preset-angular/presets/index.js';
import { availableParallelism } from 'node:os';

const library = '<rootDir>/projects/url-ast-angular';
const setupMode = `${library}/core/src/fixtures/setup-mode.ts`;

/** @type {import('jest').Config} */
const shared = {
  ...presets.createCjsPreset({ tsconfig: '<rootDir>/tsconfig.spec.json', processWithEsbuild: ['**/node_modules/**'] }),
  // Angular and ArkType ship only as ES modules.
  transformIgnorePatterns: ['node_modules/(?!.*\\.mjs$|@ark/|ark)'],
  roots: [library],
  moduleNameMapper: {
    '^url-ast-angular$': `${library}/public-api.ts`,
    '^url-ast-angular/(.+)$': `${library}/$1/src/public-api.ts`,
  },
  setupFilesAfterEnv: [setupMode],
  restoreMocks: true,
};

/** The settings for tests on the real router, zoneless. */
export const onRouter = { ...shared, setupFilesAfterEnv: [setupMode, `${library}/src/fixtures/setup.ts`] };

export default {
  testTimeout: 30_000,
  // Jest would leave a core free, which on a machine with two halves the speed.
  maxWorkers: Math.max(2, availableParallelism() - 1),
  collectCoverageFrom: ['**/*.ts', '!**/*.{spec,test-d}.ts', '!**/fixtures/**'],
  coverageReporters: ['text-summary'],
  projects: [
    { ...shared, displayName: 'core', testEnvironment: 'node', testMatch: [`${library}/core/**/*.spec.ts`] },
    {
      ...shared,
      displayName: 'tooling',
      testEnvironment: 'node',
      testMatch: [`${library}/{audit,migration,schematics}/**/*.spec.ts`, '!**/*.property.spec.ts'],
    },
    {
      ...onRouter,
      displayName: 'router',
      testMatch: [
        `${library}/{src,testing}/**/*.spec.ts`,
        `${library}/{audit,migration}/*.property.spec.ts`,
        '!**/*.zone.spec.ts',
      ],
    },
    {
      ...shared,
      displayName: 'zone.js',
      testMatch: [`${library}/{src,testing}/**/*.zone.spec.ts`],
      setupFilesAfterEnv: [setupMode, `${library}/src/fixtures/setup-zone.ts`],
    },
  ],
};
