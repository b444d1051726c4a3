import { hint, nearest, quote } from './wording';

/** Something wrong at an offset in a file's text. It becomes a `RulebookError` on its way out. */
export class Mistake extends Error {
  readonly suggestion: string | undefined;

  constructor(
    message: string,
    readonly offset: number,
    options?: ErrorOptions & { suggestion?: string },
  ) {
    super(message, options);
    this.suggestion = options?.suggestion;
  }
}

/** The mistake of a name that is not among the known ones. `what` is a noun, such as "rule set". */
export function unknownName(what: string, name: string, known: readonly string[], offset: number): Mistake {
  const suggestion = nearest(name, known);
  return new Mistake(`Unknown ${what} ${quote(name)}.${hint(suggestion, known)}`, offset, { suggestion });
}
