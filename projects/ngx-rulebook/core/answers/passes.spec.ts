import {
  type Rule,
  type RuleContext,
  all,
  check,
  checkAsync,
  firstFailure,
  lazy,
  lookupAsync,
  optional,
  required,
  rules,
  validateAsync,
  when,
} from 'ngx-rulebook/core';

interface Node {
  child?: Node;
}

function chain(levels: number): Node {
  return levels > 1 ? { child: chain(levels - 1) } : {};
}

describe('the passes of an async run', () => {
  it('end when a sync and an async rule share a function that reads outputs', async () => {
    const isFound = (_: unknown, { outputs }: RuleContext) => outputs['found'] === 1;
    const tree = [lookupAsync('found', () => Promise.resolve(1)), check('now', isFound), checkAsync('later', isFound)];
    expect((await validateAsync(tree, 'a')).passCount).toBe(3);
  });

  it('do not double with each level of a traced, recursive tree with lookups', async () => {
    let reads = 0;
    const node: Rule<Node | undefined> = all([
      lookupAsync('self', (value) => Promise.resolve(value)),
      check('isSelf', (value, { outputs }) => ++reads > 0 && outputs['self'] === value),
      rules<Node>({ child: optional(lazy(() => node)) }),
    ]);
    const report = await validateAsync(node, chain(40), { trace: true });
    expect([report.isValid, report.passCount, report.trace?.filter(({ name }) => name === 'isSelf').length]).toEqual([
      true,
      80,
      40,
    ]);
    expect(reads).toBeLessThanOrEqual(80);
  });

  it('reach the deepest level allowed, through several composites on each', async () => {
    const leadsBack = optional(when(() => true, firstFailure([required(), all([lazy(() => node)])])));
    const node: Rule<Node> = rules<Node>(
      { child: leadsBack },
      checkAsync('stored', () => true),
    );
    expect((await validateAsync(node, chain(256))).failures).toEqual([]);
  });
});
