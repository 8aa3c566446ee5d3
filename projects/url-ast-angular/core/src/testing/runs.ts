/**
 * The settings of a property test: a fixed seed and a few cases, or under `npm run fuzz` a fresh seed and many.
 * A test that is `slowdown` times as slow per case as the core's gets that many times fewer.
 */
export function runs(quick: number, { slowdown = 1 } = {}) {
  const { FUZZ_CASES, FUZZ_SEED } = process.env;
  return FUZZ_CASES
    ? { numRuns: Math.ceil(Number(FUZZ_CASES) / slowdown), seed: Number(FUZZ_SEED) }
    : { numRuns: quick, seed: 20_261_225 };
}
