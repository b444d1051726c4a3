import { Bench, type Task } from 'tinybench';

/** One side of a comparison. */
export interface Runner {
  readonly name: string;
  readonly run: () => unknown;
  /** Sets up each run, outside the timing. */
  readonly prepare?: () => void;
  /** Undoes a run, outside the timing. */
  readonly reset?: () => void;
}

/** A runner's cost for one operation: the median of the rounds, and their range. */
export interface Figure {
  readonly name: string;
  readonly value: number;
  readonly least: number;
  readonly most: number;
  /** The first runner's cost over this one's. It is taken within each round, where a slow spell cancels out. */
  readonly ratio: number;
}

/** The figures of one comparison. The first is this library's, and the others are set against it. */
export interface Comparison {
  readonly work: string;
  readonly unit: 'µs' | 'MB';
  readonly figures: readonly Figure[];
}

const ROUNDS = 21;

const medianOf = (samples: readonly number[]): number => [...samples].sort((a, b) => a - b)[samples.length >> 1];

/** Takes the runners' names, and for each round what each of them cost. */
export function figuresOf(names: readonly string[], rounds: readonly number[][]): Figure[] {
  return names.map((name, index) => {
    const samples = rounds.map((costs) => costs[index]);
    const ratio = medianOf(rounds.map((costs) => costs[0] / costs[index]));
    return { name, value: medianOf(samples), least: Math.min(...samples), most: Math.max(...samples), ratio };
  });
}

/**
 * Times the runners in turn, round after round, so that a slow spell of the machine falls on all of them.
 * `operations` is how many operations one run makes.
 */
export function race(work: string, runners: readonly Runner[], operations = 1): Comparison {
  const rounds = Array.from({ length: ROUNDS }, (_, round) => benchOf(runners, round, false).runSync());
  return comparisonOf(work, rounds, operations);
}

/** Like `race`, for runners that give a promise. */
export async function raceAsync(work: string, runners: readonly Runner[]): Promise<Comparison> {
  const rounds: Task[][] = [];
  for (let round = 0; round < ROUNDS; round++) rounds.push(await benchOf(runners, round, true).run());
  return comparisonOf(work, rounds, 1);
}

function benchOf(runners: readonly Runner[], round: number, async: boolean): Bench {
  const bench = new Bench({
    time: 100,
    iterations: 1,
    warmup: !round,
    warmupTime: 400,
    warmupIterations: 1,
    throws: true,
  });
  for (const { name, run, prepare, reset } of runners)
    bench.add(name, run, { beforeEach: prepare, afterEach: reset, async });
  return bench;
}

function comparisonOf(work: string, rounds: readonly Task[][], operations: number): Comparison {
  const microseconds = ({ name, result }: Task): number => {
    if (result.state !== 'completed') throw new Error(`${name} did not complete.`);
    // The mean, because it includes the time spent on collecting a runner's garbage.
    return (result.latency.mean * 1000) / operations;
  };
  const names = rounds[0].map(({ name }) => name);
  const costs = rounds.map((tasks) => tasks.map(microseconds));
  return { work, unit: 'µs', figures: figuresOf(names, costs) };
}

/** Throws unless two lists hold the same texts, so that nothing is timed that does other work than its peers. */
export function assertAgree(who: string, actual: readonly string[], expected: readonly string[]): void {
  const [found, wanted] = [actual, expected].map((list) => [...new Set(list)].sort().join(', '));
  if (found !== wanted) throw new Error(`${who} found [${found}] in place of [${wanted}].`);
}
