/** One way to do a job. It gives one sample, in any unit of time. */
export type Sampler = () => number | Promise<number>;

/** Several ways to do one job. */
export interface Race {
  title: string;
  /** The unit of the samples. */
  unit: string;
  /** The contender that ratios are taken against. */
  baseline: string;
  samplers: Record<string, Sampler>;
  /** Fewer than usual, for a job that takes long. */
  rounds?: number;
}

/** The median time of each contender, and the median of its per-round ratio to the baseline. */
export interface Timing {
  name: string;
  time: number;
  ratio: number;
}

const WARM_UP_ROUNDS = 5;

/** Samples every contender once a round, in a rotating order, so that drift in the machine hits all alike. */
export async function measure(samplers: Record<string, Sampler>, baseline: string, rounds: number): Promise<Timing[]> {
  const contenders = Object.entries(samplers).map(([name, sample]) => ({ name, sample, times: [] as number[] }));
  for (let round = -WARM_UP_ROUNDS; round < rounds; round++) {
    const first = (round + WARM_UP_ROUNDS) % contenders.length;
    for (const { sample, times } of [...contenders.slice(first), ...contenders.slice(0, first)]) {
      const time = await sample();
      if (round >= 0) times.push(time);
    }
  }
  const base = contenders.find(({ name }) => name === baseline)?.times ?? [];
  return contenders.map(({ name, times }) => ({
    name,
    time: median(times),
    ratio: median(times.map((time, round) => time / (base[round] as number))),
  }));
}

/** A sampler of nanoseconds per input. Results are kept, so that the engine cannot skip the work. */
export function perInput<Input>(run: (input: Input) => unknown, inputs: Input[], passes: number): Sampler {
  const results = new Array<unknown>(inputs.length);
  return () => {
    const start = performance.now();
    for (let pass = 0; pass < passes; pass++) {
      for (let index = 0; index < inputs.length; index++) results[index] = run(inputs[index] as Input);
    }
    return ((performance.now() - start) * 1e6) / (passes * inputs.length);
  };
}

function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1] as number;
}
