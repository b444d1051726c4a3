import type { Mistake } from './mistake';

/** Thrown by `loadRulebook` for a mistake in a rule file. The message starts with the line and the column. */
export class RulebookError extends Error {
  override readonly name = 'RulebookError';
  /** The nearest known name, where the mistake is a name that is not known. */
  readonly suggestion: string | undefined;

  constructor(
    /** The message without its position. */
    readonly reason: string,
    /** Counted from 1. */
    readonly line: number,
    /** Counted from 1, in UTF-16 units, as a text area counts. */
    readonly column: number,
    options?: ErrorOptions & { suggestion?: string },
  ) {
    super(`Line ${line}, column ${column}: ${reason}`, options);
    this.suggestion = options?.suggestion;
  }
}

export function toRulebookError({ message, offset, suggestion, cause }: Mistake, text: string): RulebookError {
  const lines = text.slice(0, offset).split('\n');
  const column = lines[lines.length - 1].length + 1;
  return new RulebookError(message, lines.length, column, { suggestion, ...(cause !== undefined && { cause }) });
}
