// Runs the property tests with many cases and a fresh seed. FUZZ_SEED repeats a run, and FUZZ_CASES sizes it.
import { randomInt } from 'node:crypto';
import { run } from './run';

const { FUZZ_SEED = String(randomInt(2 ** 31)), FUZZ_CASES = '1000000' } = process.env;
console.log(`FUZZ_SEED=${FUZZ_SEED} FUZZ_CASES=${FUZZ_CASES}`);
run('npx', ['jest', '--verbose', '--maxWorkers=100%', 'property.spec'], {
  env: { ...process.env, FUZZ_SEED, FUZZ_CASES },
});
