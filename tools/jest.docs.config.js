import { onRouter } from '../jest.config.js';

export default { ...onRouter, rootDir: '..', roots: ['<rootDir>/tmp/docs'], testMatch: ['**/*.spec.ts'] };
