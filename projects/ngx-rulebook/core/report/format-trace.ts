import type { Report } from './report';

/** Prints the trace of a run as an indented outline: what ran, on which field, and why the rest was skipped. */
export function formatTrace({ trace }: Report): string {
  if (!trace) throw new Error('This report has no trace. Run the rules with { trace: true }.');
  return trace
    .map(({ depth, status, name, path, reason }) => {
      const place = path.length ? ` at ${path.join('.')}` : '';
      return `${'  '.repeat(depth)}${status} ${name}${place}${reason ? `: ${reason}` : ''}`;
    })
    .join('\n');
}
