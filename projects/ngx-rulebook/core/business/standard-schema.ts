import { validateAsync } from '../answers/validate-async';
import { publicErrors } from '../report/displayable';
import { INVALID } from '../report/message';
import type { Report } from '../report/report';
import type { Path } from '../report/result';
import type { RunOptions } from '../run/options';
import { validate } from '../run/validate';
import { toNode } from '../tree/all';
import { type Evaluate, type Evaluator, RuleNode, WAITING, answerOf, taskOf } from '../tree/node';
import { RAN, SKIPPED, UNANSWERED } from '../tree/outcome';
import type { AsyncRuleOptions, Model, Rule, RuleLike, RuleOptions } from '../tree/rule';
import { holdsAsync } from '../tree/search';

/** One complaint of a Standard Schema. */
export interface SchemaIssue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

/** What a Standard Schema says of a value. */
export type SchemaResult<T> =
  { readonly value: T; readonly issues?: undefined } | { readonly issues: readonly SchemaIssue[] };

/** Version 1 of the interface that Zod, Valibot, ArkType and others share. */
export interface StandardSchema<T = unknown> {
  readonly '~standard': {
    readonly version: 1;
    readonly vendor: string;
    readonly validate: (value: unknown) => SchemaResult<T> | Promise<SchemaResult<T>>;
    readonly types?: { readonly input: T; readonly output: T } | undefined;
  };
}

/** Makes a rule of a Standard Schema. Each issue fails at its own path, and the schema's transforms are not applied. */
export function fromSchema(schema: StandardSchema, options?: RuleOptions): Rule {
  const check = checkerOf(schema);
  const evaluate = reportIssues((value, run) => run.call(check, value));
  return new RuleNode({ kind: 'fromSchema', name: 'schema', evaluate }, options);
}

/** Like {@link fromSchema}, for a schema that may answer later. */
export function fromSchemaAsync(schema: StandardSchema, options?: AsyncRuleOptions): Rule {
  const task = taskOf(checkerOf(schema), options);
  const evaluate = reportIssues((value, run) => answerOf(task, value, run));
  return new RuleNode({ kind: 'fromSchemaAsync', name: 'schema', task, evaluate }, options);
}

/** Offers rules as a Standard Schema, to Hono, tRPC or Angular's signal forms. It is synchronous when the tree is. */
export function toStandardSchema<T>(rule: RuleLike<T>, options?: RunOptions): StandardSchema<Model<T>> {
  const node = toNode(rule);
  const toResult = (value: unknown, report: Report): SchemaResult<Model<T>> =>
    // The rules have passed, which is what vouches for the type.
    report.isValid ? { value: value as Model<T> } : { issues: issuesOf(report) };
  return {
    '~standard': {
      version: 1,
      vendor: 'ngx-rulebook',
      validate: (value) =>
        holdsAsync(node)
          ? validateAsync(node, value, options).then((report) => toResult(value, report))
          : toResult(value, validate(node, value, options)),
    },
  };
}

function pathOfIssue({ path = [] }: SchemaIssue): Path {
  return Array.from(path, (segment) => {
    const key = typeof segment === 'object' ? segment.key : segment;
    return typeof key === 'number' ? key : String(key);
  });
}

function checkerOf(schema: StandardSchema | undefined): (value: unknown) => unknown {
  const standard = schema?.['~standard'];
  if (!standard) throw new TypeError("Expected a Standard Schema, which has the property '~standard'.");
  return (value) => standard.validate(value);
}

function reportIssues(ask: (value: unknown, run: Evaluator) => unknown): Evaluate {
  return (value, run, self) => {
    const answer = ask(value, run);
    if (answer === WAITING) return UNANSWERED;
    // The answer comes from `checkerOf`, and has been awaited if need be.
    const { issues } = answer as SchemaResult<unknown>;
    if (!issues) return undefined;
    if (!issues.length) return { template: INVALID };
    let outcome = SKIPPED;
    for (const issue of issues) {
      const path = pathOfIssue(issue);
      if (run.isOver(outcome)) break;
      if (!run.isDisabledAt?.(path)) outcome |= run.fail(self, { text: issue.message, path });
    }
    return outcome | RAN;
  };
}

function issuesOf({ errors }: Report): SchemaIssue[] {
  if (!errors.length) return [{ message: INVALID }];
  return errors.flatMap((error) => publicErrors(error).map(({ message }) => ({ message, path: error.path })));
}
