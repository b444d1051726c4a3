import type { Comparison } from '../support/race';

/** All that one run of the benchmark found. */
export interface Results {
  readonly machine: string;
  readonly sections: readonly Section[];
}

export interface Section {
  readonly suite: string;
  readonly runtime: string;
  readonly comparisons: readonly Comparison[];
}

/** Three significant digits, in the unit that suits the figure. */
export function formatFigure(value: number, unit: Comparison['unit']): string {
  if (unit === 'µs' && value >= 1000) return `${Number((value / 1000).toPrecision(3))} ms`;
  return `${Number(value.toPrecision(3))} ${unit}`;
}
