import { readField } from '../run/position';
import { type Evaluate, RuleNode } from '../tree/node';
import { SKIPPED } from '../tree/outcome';
import { wrongType } from '../tree/problems';
import type { Nil, Rule, RuleOptions } from '../tree/rule';
import { isEmpty } from './empty';
import type { FieldName } from './equality';

/**
 * Wants no two rows of a list to be equal: in themselves, in one field, or in what a function gives for them.
 * Each repeat fails at its own row, or at that row's field. Empty values never count as repeats.
 */
export function unique<Row = unknown>(
  key?: NoInfer<FieldName<Row>> | ((row: Row) => unknown) | RuleOptions,
  options?: RuleOptions,
): Rule<readonly Row[] | Nil> {
  if (typeof key === 'object') return unique(undefined, key);
  const field: string | undefined = typeof key === 'function' ? undefined : key;
  const params = field === undefined ? {} : { key: field };
  const keysOf =
    typeof key === 'function' && ((rows: readonly Row[]): unknown[] => Array.from(rows, (row) => key(row)));

  const evaluate: Evaluate = (value, run, self) => {
    if (isEmpty(value)) return undefined;
    if (!Array.isArray(value)) return wrongType('list');
    const rows: readonly unknown[] = keysOf ? run.call(keysOf, value) : value;
    const values = new Set<unknown>();
    const instants = new Set<unknown>();
    let outcome = SKIPPED;
    for (let index = 0; index < rows.length && !run.isOver(outcome); index++) {
      let found = rows[index];
      if (field !== undefined && !isEmpty(found)) {
        if (!(found && typeof found === 'object')) {
          outcome |= run.fail(self, { ...wrongType('object'), path: [index] });
          continue;
        }
        found = readField(found, field);
      }
      if (isEmpty(found)) continue;
      const seen = found instanceof Date ? instants : values;
      const { size } = seen;
      if (seen.add(found instanceof Date ? found.getTime() : found).size > size) continue;
      const path = field === undefined ? [index] : [index, field];
      outcome |= run.fail(self, { template: 'This is already in the list.', params: { ...params }, path });
    }
    return outcome || undefined;
  };
  return new RuleNode({ kind: 'unique', params, evaluate }, options);
}
