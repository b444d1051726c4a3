import { type Section, formatFigure } from './results';

/** Prints each figure with the range of its rounds, and how many times that the first of its comparison takes. */
export function printSection({ suite, runtime, comparisons }: Section): void {
  console.log(`\n${suite}, in ${runtime}`);
  console.table(
    comparisons.flatMap(({ work, unit, figures }) =>
      figures.map(({ name, value, least, most, ratio }, index) => ({
        work: index ? '' : work,
        name,
        median: formatFigure(value, unit),
        range: `${formatFigure(least, unit)} to ${formatFigure(most, unit)}`,
        'first ÷ this': Number(ratio.toPrecision(3)),
      })),
    ),
  );
}
