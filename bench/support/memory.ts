import { GCProfiler, getHeapStatistics } from 'node:v8';
import { type Comparison, type Runner, figuresOf } from './race';

/** The megabytes that a run allocates, collected or not, which bounds what it holds at any time. */
function allocatedBy(run: () => unknown): number {
  const profiler = new GCProfiler();
  profiler.start();
  const before = getHeapStatistics().used_heap_size;
  run();
  const grown = getHeapStatistics().used_heap_size - before;
  const freed = profiler
    .stop()
    .statistics.map(
      ({ beforeGC, afterGC }) => beforeGC.heapStatistics.usedHeapSize - afterGC.heapStatistics.usedHeapSize,
    );
  return freed.reduce((sum, bytes) => sum + bytes, grown) / 1e6;
}

export function compareMemory(work: string, runners: readonly Runner[]): Comparison {
  const names = runners.map(({ name }) => name);
  const rounds = Array.from({ length: 5 }, () => runners.map(({ run }) => allocatedBy(run)));
  return { work, unit: 'MB', figures: figuresOf(names, rounds) };
}
