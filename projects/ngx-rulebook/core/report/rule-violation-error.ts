import type { Report } from './report';

/** Thrown for a value that its rules block. The message names the rules and fields; `report` has the rest. */
export class RuleViolationError extends Error {
  override readonly name = 'RuleViolationError';

  constructor(readonly report: Report) {
    super(summarize(report));
  }
}

const MOST_LISTED = 5;

function summarize({ errors }: Report): string {
  const listed = errors
    .slice(0, MOST_LISTED)
    .map(({ name, path }) => (path.length ? `${name} at ${path.join('.')}` : name));
  if (errors.length > MOST_LISTED) listed.push(`and ${errors.length - MOST_LISTED} more`);
  return `The value is not valid: ${listed.join(', ') || 'the run stopped at maxFailures'}.`;
}
