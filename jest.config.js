import presets from 'jest-preset-angular/presets/index.js';

const library = '<rootDir>/projects/url-ast-angular';

/** @type {import('jest').Config} */
const shared = {
  ...presets.createCjsPreset({ tsconfig: '<rootDir>/tsconfig.spec.json', processWithEsbuild: ['**/node_modules/**'] }),
  // Angular and ArkType ship only as ES modules.
  transformIgnorePatterns: ['node_modules/(?!.*\\.mjs$|@ark/|ark)'],
  modulePathIgnorePatterns: ['<rootDir>/dist', '<rootDir>/tmp', `${library}/package.json`],
  moduleNameMapper: {
    '^url-ast-angular$': `${library}/public-api.ts`,
    '^url-ast-angular/core$': `${library}/core/src/public-api.ts`,
  },
  restoreMocks: true,
};

export default {
  projects: [
    { ...shared, displayName: 'core', testEnvironment: 'node', testMatch: [`${library}/core/**/*.spec.ts`] },
    {
      ...shared,
      displayName: 'router',
      testMatch: [`${library}/src/**/*.spec.ts`],
      testPathIgnorePatterns: ['\\.zone\\.spec\\.ts$'],
      setupFilesAfterEnv: [`${library}/src/testing/setup.ts`],
    },
    {
      ...shared,
      displayName: 'zone.js',
      testMatch: [`${library}/src/**/*.zone.spec.ts`],
      setupFilesAfterEnv: [`${library}/src/testing/setup-zone.ts`],
    },
  ],
};
