// Runs the unit tests with `ngDevMode` false, and passes its arguments to jest. An npm script cannot set a variable on Windows.
import { run } from './run';

run('npx', ['jest', ...process.argv.slice(2)], { env: { ...process.env, TEST_MODE: 'production' } });
