// Runs the property tests with many cases and a fresh seed. FUZZ_SEED repeats a run, and FUZZ_CASES sizes it.
import { randomInt } from 'node:crypto';
import { run } from './run';

const { FUZZ_SEED = String(randomInt(2 ** 31)), FUZZ_CASES = '1000000' } = process.env;
console.log(`FUZZ_SEED=${FUZZ_SEED} FUZZ_CASES=${FUZZ_CASES}`);
// A property takes as long as its cases do, so the usual timeout would cut it short.
const ONE_DAY = 24 * 60 * 60 * 1000;
run('npx', ['jest', '--verbose', '--maxWorkers=100%', `--testTimeout=${ONE_DAY}`, 'property.spec'], {
  env: { ...process.env, FUZZ_SEED, FUZZ_CASES },
});
