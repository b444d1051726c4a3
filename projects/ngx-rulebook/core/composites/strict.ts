import { haltingOnEndless, isAmong } from '../built-in/content';
import { sizeOf } from '../built-in/empty';
import { isPlainData } from '../run/plain-data';
import type { Key, RuleResult } from '../report/result';
import { readField } from '../run/position';
import { MOST_LEVELS } from '../run/run';
import { branchesOf, toNode } from '../tree/all';
import { composite } from '../tree/composite';
import type { Evaluator, RuleNode } from '../tree/node';
import { type Outcome, SKIPPED } from '../tree/outcome';
import { LIST, OBJECT, wrongType } from '../tree/problems';
import type { Rule, RuleLike, RuleOptions } from '../tree/rule';
import { type Shape, shapeOf } from './shape';

/**
 * For a request's body: wants an object, and fails under `unknownField` at each field that the rules do not name for
 * that place, at any depth. Around `each`, it wants a list.
 *
 * @example
 * strict(rules<Member>({ name: required(), note: [] }));
 */
export function strict<T = unknown, P = unknown>(rule: RuleLike<T, P>, options?: RuleOptions): Rule<T, P> {
  const node = toNode(rule);
  return composite(
    {
      kind: 'strict',
      branches: branchesOf([node]),
      evaluate: haltingOnEndless((value, run, self) => {
        const shape = shapeOf(node);
        const takesList = shape.hasRows;
        const isObject = typeof value === 'object' && value !== null && sizeOf(value) === undefined;
        if (!isObject && !(takesList && Array.isArray(value))) return wrongType(takesList ? LIST : OBJECT);
        const mark = run.failures.length;
        const outcome = run.visit(node, value);
        if (run.isOver(outcome) || run.isPassingThrough) return outcome;
        return outcome | new UnknownFields(run, self, run.failures.slice(mark)).search(value, [shape]);
      }),
    },
    options,
  );
}

const NAME = 'unknownField';

/** One search of a value for the fields that no rule names. */
class UnknownFields {
  /** The objects and lists that the search is in, and the keys that lead through them. */
  private readonly holders: object[] = [];
  private readonly path: Key[] = [];
  /** The places at which a `strict` further in has failed already. */
  private readonly reported: Set<string>;

  constructor(
    private readonly run: Evaluator,
    private readonly rule: RuleNode,
    earlier: readonly RuleResult[],
  ) {
    const depth = run.path.length;
    const unknown = earlier.filter(({ name, severity }) => name === NAME && severity === 'Exception');
    this.reported = new Set(unknown.map(({ path }) => JSON.stringify(path.slice(depth))));
  }

  search(holder: object, shapes: readonly Shape[]): Outcome {
    // The insides of a date or a file are not fields, but those of a class that has rules for them are.
    if (!isPlainData(holder) && !shapes.some(({ hasFields }) => hasFields)) return SKIPPED;
    if (shapes.some(({ samples }) => samples.length && isAmong(holder, samples))) return SKIPPED;
    if (this.holders.includes(holder)) return this.run.halt('circular');
    if (this.holders.length >= MOST_LEVELS) return this.run.halt('tooDeep');
    this.holders.push(holder);
    const outcome = Array.isArray(holder) ? this.searchRows(holder, shapes) : this.searchFields(holder, shapes);
    this.holders.pop();
    return outcome;
  }

  private searchRows(list: readonly unknown[], shapes: readonly Shape[]): Outcome {
    const rowShapes = inside(shapes);
    let outcome = SKIPPED;
    for (let index = 0; index < list.length && !this.run.isOver(outcome); index++) {
      const row = list[index];
      if (typeof row === 'object' && row) outcome |= this.enter(index, row, rowShapes);
    }
    return outcome;
  }

  private searchFields(object: object, shapes: readonly Shape[]): Outcome {
    let outcome = SKIPPED;
    for (const key of Object.keys(object)) {
      if (this.run.isOver(outcome)) break;
      const value = readField(object, key);
      // JSON leaves such a field out.
      if (value === undefined) continue;
      if (!shapes.some((shape) => shape.names(key))) {
        outcome |= this.refuse(key);
      } else if (typeof value === 'object' && value) {
        outcome |= this.enter(key, value, inside(shapes, key));
      }
    }
    return outcome;
  }

  private enter(key: Key, holder: object, shapes: readonly Shape[]): Outcome {
    this.path.push(key);
    const outcome = this.search(holder, shapes);
    this.path.pop();
    return outcome;
  }

  private refuse(field: string): Outcome {
    const path = [...this.path, field];
    if (this.run.isDisabledAt?.(path)) return SKIPPED;
    if (this.reported.size && this.reported.has(JSON.stringify(path))) return SKIPPED;
    return this.run.fail(this.rule, { name: NAME, template: 'This field is not allowed.', params: { field }, path });
  }
}

/** Each shape counts once, or a tree that contains itself in two branches would double them at every level. */
function inside(shapes: readonly Shape[], key?: string): readonly Shape[] {
  return shapes.length === 1 ? shapes[0].inside(key) : [...new Set(shapes.flatMap((shape) => shape.inside(key)))];
}
