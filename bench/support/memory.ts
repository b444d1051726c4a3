import { GCProfiler, getHeapStatistics } from 'node:v8';
import { type Comparison, type Runner, figuresOf } from './race';

const ROUNDS = 5;

/**
 * Starts to count the megabytes that are allocated, collected or not, which bounds what is held at any time.
 * The function that it returns ends the count, and gives it.
 */
function startCount(): () => number {
  const profiler = new GCProfiler();
  profiler.start();
  const before = getHeapStatistics().used_heap_size;
  return () => {
    const grown = getHeapStatistics().used_heap_size - before;
    const freed = profiler
      .stop()
      .statistics.map(
        ({ beforeGC, afterGC }) => beforeGC.heapStatistics.usedHeapSize - afterGC.heapStatistics.usedHeapSize,
      );
    return freed.reduce((sum, bytes) => sum + bytes, grown) / 1e6;
  };
}

function allocatedBy({ prepare, run, reset }: Runner): number {
  prepare?.();
  const endCount = startCount();
  run();
  const megabytes = endCount();
  reset?.();
  return megabytes;
}

async function allocatedByAsync({ prepare, run, reset }: Runner): Promise<number> {
  prepare?.();
  const endCount = startCount();
  await run();
  const megabytes = endCount();
  reset?.();
  return megabytes;
}

function comparisonOf(work: string, runners: readonly Runner[], rounds: readonly number[][]): Comparison {
  const names = runners.map(({ name }) => name);
  return { work, unit: 'MB', figures: figuresOf(names, rounds) };
}

/** Compares what the runners allocate in a run, without their `prepare` and `reset`. */
export function compareMemory(work: string, runners: readonly Runner[]): Comparison {
  const rounds = Array.from({ length: ROUNDS }, () => runners.map(allocatedBy));
  return comparisonOf(work, runners, rounds);
}

/** Like `compareMemory`, for runners that give a promise. */
export async function compareMemoryAsync(work: string, runners: readonly Runner[]): Promise<Comparison> {
  const rounds: number[][] = [];
  for (let round = 0; round < ROUNDS; round++) {
    const costs: number[] = [];
    for (const runner of runners) costs.push(await allocatedByAsync(runner));
    rounds.push(costs);
  }
  return comparisonOf(work, runners, rounds);
}
