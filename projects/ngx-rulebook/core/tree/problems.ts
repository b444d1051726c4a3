import { UNCHECKED } from '../report/message';
import type { Problem } from './node';

const EXPECTED = {
  string: 'Enter text.',
  number: 'Enter a number.',
  boolean: 'Choose yes or no.',
  date: 'Enter a date.',
  time: 'Enter a time.',
  file: 'Choose a file.',
  list: 'This must be a list.',
  object: 'This must be an object.',
};

export type TypeName = keyof typeof EXPECTED;

/** The problem of a value that is not of the type asked for. */
export function notOfType(expected: TypeName): Problem {
  return { template: EXPECTED[expected], params: { expected } };
}

/** The problem of a value that a rule cannot judge. Its `reason` keeps `not` from turning it into a pass. */
export function wrongType(expected: TypeName): Problem {
  return { template: EXPECTED[expected], params: { reason: 'wrongType', expected } };
}

/** The problem of a rule that gave no verdict. */
export function fault(cause: unknown): Problem {
  return { text: UNCHECKED, params: { reason: 'unchecked' }, cause };
}
