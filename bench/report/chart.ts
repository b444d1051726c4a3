import type { Comparison } from '../support/race';
import { formatFigure } from './results';

const WIDTH = 720;
const LABELS = 150;
const BARS = 470;
const ROW = 24;

/** A peer that is slower than this many times the library would flatten the other bars, so its own is cut short. */
const MOST_TIMES = 12;

function panel({ work, unit, figures }: Comparison, top: number): string[] {
  const [own] = figures;
  const longest = Math.max(...figures.map(({ value }) => value).filter((value) => value <= own.value * MOST_TIMES));
  const rows = [...figures]
    .sort((a, b) => a.value - b.value)
    .flatMap((figure, index) => {
      const y = top + (index + 1) * ROW;
      const width = Math.round(Math.min(figure.value / longest, 1) * BARS);
      const fill = figure === own ? '#2563eb' : '#94a3b8';
      const isCut = figure.value > longest;
      return [
        `<text x="${LABELS - 8}" y="${y}" text-anchor="end">${figure.name}</text>`,
        `<rect x="${LABELS}" y="${y - 13}" width="${width}" height="16" rx="2" fill="${fill}"/>`,
        ...(isCut ? [`<path d="M${LABELS + width - 30} ${y + 5}l8-20" stroke="#fff" stroke-width="5"/>`] : []),
        `<text x="${LABELS + width + 8}" y="${y}">${formatFigure(figure.value, unit)}</text>`,
      ];
    });
  return [`<text x="16" y="${top}" font-weight="bold">${work} (shorter is faster)</text>`, ...rows];
}

/** Draws comparisons as bar charts, one beneath the other. */
export function toChart(comparisons: readonly Comparison[]): string {
  let top = ROW + 4;
  const shapes = comparisons.flatMap((comparison) => {
    const drawn = panel(comparison, top);
    top += (comparison.figures.length + 1.5) * ROW;
    return drawn;
  });
  const height = top - ROW / 2;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" viewBox="0 0 ${WIDTH} ${height}" font-family="sans-serif" font-size="13" fill="#0f172a">`,
    '<title>The time that each library takes to check one order</title>',
    `<rect width="${WIDTH}" height="${height}" fill="#fff"/>`,
    ...shapes,
    '</svg>\n',
  ].join('\n');
}
