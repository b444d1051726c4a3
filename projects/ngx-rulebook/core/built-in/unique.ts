import type { Key } from '../report/result';
import { readField } from '../run/position';
import { RuleNode } from '../tree/node';
import { SKIPPED } from '../tree/outcome';
import { LIST, OBJECT, wrongType } from '../tree/problems';
import type { Nil, Rule, RuleOptions } from '../tree/rule';
import { computedAmong } from './bound';
import { haltingOnEndless } from './content';
import { isEmpty } from './empty';
import type { FieldName } from './equality';
import { Repeats } from './repeats';

/** The options of `unique`. Its `at` is a field of the repeated row, or `[]` for the list itself. */
export interface UniqueOptions extends RuleOptions {
  /** True takes texts for equal that differ only in case or Unicode form. */
  readonly ignoreCase?: boolean;
}

/**
 * Wants no two rows of a list to be equal: in themselves, in one field, or in what a function gives for them.
 * Each repeat fails at its own row, or at that row's field. Empty values never count as repeats.
 *
 * @example
 * unique((guest: Guest) => [guest.first, guest.last], { at: 'last', ignoreCase: true });
 */
export function unique<Row = unknown>(
  key?: NoInfer<FieldName<Row>> | ((row: Row) => unknown) | UniqueOptions,
  options: UniqueOptions = {},
): Rule<readonly Row[] | Nil> {
  if (typeof key === 'object') return unique(undefined, key);
  const field: string | undefined = typeof key === 'function' ? undefined : key;
  const params = field === undefined ? {} : { key: field };
  const pickFromRows =
    typeof key === 'function' && ((rows: readonly Row[]): unknown[] => Array.from(rows, (row) => key(row)));
  const { at, ...otherOptions } = options;
  const pathInRow = new Array<Key>().concat(at ?? field ?? []);
  const isAtList = at !== undefined && !pathInRow.length;

  const evaluate = haltingOnEndless((value, run, self) => {
    if (isEmpty(value)) return undefined;
    if (!Array.isArray(value)) return wrongType(LIST);
    const rows: readonly unknown[] = pickFromRows ? run.call(pickFromRows, value) : value;
    const repeats = new Repeats(rows.length, options.ignoreCase ? foldCase : undefined);
    let outcome = SKIPPED;
    for (let index = 0; index < rows.length && !run.isOver(outcome); index++) {
      let found = rows[index];
      if (field !== undefined && !isEmpty(found)) {
        if (!(found && typeof found === 'object')) {
          outcome |= run.fail(self, { ...wrongType(OBJECT), path: [index] });
          continue;
        }
        found = readField(found, field);
      }
      if (isEmpty(found) || !repeats.isRepeat(found)) continue;
      const path = [index, ...pathInRow];
      outcome |= run.fail(self, { template: 'This is already in the list.', params: { ...params }, path });
    }
    return outcome || undefined;
  });
  const definition = { kind: 'unique', params, computed: computedAmong({ key }), details: { at }, evaluate };
  return new RuleNode(definition, isAtList ? options : otherOptions);
}

/** Going through both cases joins what either alone keeps apart: ẞ, ß and ss, and the two small sigmas. */
function foldCase(text: string): string {
  return text.normalize('NFKD').toLowerCase().toUpperCase().normalize('NFKD');
}
