import * as r from 'ngx-rulebook/core';
import type { AnyRule } from '../spec-support/failures';

const described = (rule: AnyRule) => [...r.walk(rule, { full: true })];
const one = () => 1;
const yes = () => true;
const schema: r.StandardSchema = { '~standard': { version: 1, vendor: 'spec', validate: (value) => ({ value }) } };

/** For each factory, rules with what their descriptions hold beside the defaults. */
const SAMPLES: Record<string, [AnyRule, Partial<r.RuleDescription>][]> = {
  required: [[r.required({ severity: 'Warning', at: 'to' }), { options: { severity: 'Warning', at: 'to' } }]],
  isTrue: [[r.isTrue(), {}]],
  isFalse: [[r.isFalse(), {}]],
  isNil: [[r.isNil(), {}]],
  isNotNil: [[r.isNotNil(), {}]],
  ofType: [[r.ofType('date'), { params: { expected: 'date' } }]],
  integer: [[r.integer(), {}]],
  multipleOf: [[r.multipleOf('0.05'), { params: { step: 0.05 } }]],
  min: [
    [r.min(1, { exclusive: true }), { params: { min: 1, exclusive: true }, options: { exclusive: true } }],
    [r.min(one), { computed: ['min'] }],
    [r.min(null), {}],
  ],
  max: [
    [r.max('2'), { params: { max: 2 } }],
    [r.max(one), { computed: ['max'] }],
  ],
  range: [
    [r.range(0, one), { params: { min: 0 }, computed: ['max'] }],
    [r.range(one, one), { computed: ['min', 'max'] }],
  ],
  minLength: [
    [
      r.minLength(2, { unit: 'grapheme', exclusive: true }),
      { params: { requiredLength: 2 }, options: { unit: 'grapheme', exclusive: true } },
    ],
  ],
  maxLength: [[r.maxLength(one), { params: { requiredLength: undefined }, computed: ['requiredLength'] }]],
  minDate: [
    [r.minDate('2026-03-01', { timeZone: 'UTC' }), { params: { minDate: '2026-03-01' }, options: { timeZone: 'UTC' } }],
    [r.minDate(() => '2026-03-01'), { computed: ['minDate'] }],
  ],
  maxDate: [
    [r.maxDate('17:30', { unit: 'time' }), { params: { maxTime: '17:30' }, options: { unit: 'time' } }],
    [r.maxDate(() => '17:30', { unit: 'time' }), { computed: ['maxDate', 'maxTime'], options: { unit: 'time' } }],
  ],
  email: [[r.email({ requireDot: true, international: true }), { options: { requireDot: true, international: true } }]],
  url: [
    [r.url(), { params: { protocols: ['http', 'https'] } }],
    [r.url({ protocols: ['FTP:'] }), { params: { protocols: ['ftp'] }, options: { protocols: ['FTP:'] } }],
  ],
  uuid: [[r.uuid(), {}]],
  pattern: [
    [r.pattern('a|b'), { params: { requiredPattern: '^a|b$' }, options: { expression: '^(?:a|b)$', flags: '' } }],
    [r.pattern(/a/i), { params: { requiredPattern: '/a/i' }, options: { expression: 'a', flags: 'i' } }],
  ],
  equals: [
    [r.equals(1), { params: { expected: 1 } }],
    [r.equals(one), { computed: ['expected'] }],
  ],
  notEquals: [
    [r.notEquals(1), { params: { forbidden: 1 } }],
    [r.notEquals(one), { computed: ['forbidden'] }],
  ],
  oneOf: [[r.oneOf([1, 2]), { params: { allowed: [1, 2] } }]],
  sameAs: [[r.sameAs('email'), { params: { other: 'email' } }]],
  unique: [
    [
      r.unique('sku', { ignoreCase: true, at: 'qty' }),
      { params: { key: 'sku' }, options: { ignoreCase: true, at: 'qty' } },
    ],
    [r.unique({ at: [] }), { options: { at: [] } }],
    [r.unique(one), { computed: ['key'] }],
  ],
  maxFileSize: [[r.maxFileSize(9), { params: { maxBytes: 9 } }]],
  fileType: [[r.fileType('.PDF,image/*'), { params: { accept: '.pdf, image/*' } }]],
  check: [[r.check('own', yes, { tags: ['draft'] }), { options: { tags: ['draft'] } }]],
  checkAsync: [
    [
      r.checkAsync('own', yes, { onError: 'warn', timeoutMs: 5 }),
      { options: { onError: 'warn', timeoutMs: 5 }, isAsync: true },
    ],
  ],
  lookup: [[r.lookup('own', one), {}]],
  lookupAsync: [[r.lookupAsync('own', () => Promise.resolve(1)), { isAsync: true }]],
  fromSchema: [[r.fromSchema(schema), {}]],
  fromSchemaAsync: [[r.fromSchemaAsync(schema), { isAsync: true }]],
  fromPolicy: [[r.fromPolicy(() => new r.IsTrue('own', 'No.', true)), {}]],
  convert: [
    [r.convert(r.toNumber(), []), { options: { parser: 'toNumber' } }],
    [r.convert(r.toInteger({ locale: 'de' }), []), { options: { parser: 'toInteger', locale: 'de' } }],
    [r.convert(one, []), {}],
  ],
};

const [a, b] = [r.uuid({ name: 'a' }), r.uuid({ name: 'b' })];

/** For each composite, a rule with its branches as `name role label path`. */
const BRANCHES: Record<string, [AnyRule, ...string[]]> = {
  all: [r.all([a, b]), 'a part', 'b part'],
  firstFailure: [r.firstFailure([a, b]), 'a part', 'b part'],
  tiers: [r.tiers([a, b]), 'a part', 'b part'],
  any: [r.any([a, b]), 'a alternative', 'b alternative'],
  not: [r.not(a), 'a condition'],
  optional: [r.optional(a), 'a part'],
  partial: [r.partial(a), 'a part'],
  strict: [r.strict(a), 'a part'],
  lazy: [r.lazy(() => a), 'a part'],
  convert: [r.convert(String, a), 'a part'],
  rules: [r.rules({ id: a }, b), 'a field id', 'b part'],
  each: [r.each(a), 'a row *'],
  eachValue: [r.eachValue(a), 'a entry *'],
  when: [r.when(yes, a, b), 'condition condition 0', 'a case 0', 'b otherwise'],
  firstMatch: [
    r.firstMatch([
      [a, b],
      [b, a],
    ]),
    ...['a condition 0', 'b case 0', 'b condition 1', 'a case 1'],
  ],
  byKey: [r.byKey('type', { card: a, cash: a }, b), 'a case card', 'a case cash', 'b otherwise'],
  byClass: [r.byClass([[Date, a as r.Rule]], b), 'a case Date', 'b otherwise'],
  specification: [r.specification(a).toRule(), 'a condition'],
};

/** The functions of core that make no rule of a kind of their own. */
const NO_FACTORIES =
  /^(?:[A-Zɵ]|to[A-Z]|validate|assertValid|(?:passes|failure|formatTrace|matchOutcome|guarded|ruleBuilder|walk)$)/;

describe('walk, in full', () => {
  it('is tried here on every factory', () => {
    const factories = Object.keys(r).filter((name) => !NO_FACTORIES.test(name));
    expect(factories.sort()).toEqual(Object.keys({ ...SAMPLES, ...BRANCHES }).sort());
  });

  for (const [kind, samples] of Object.entries(SAMPLES)) {
    it(`gives the parameters, the options and the computed bounds of ${kind}`, () => {
      for (const [rule, expected] of samples) {
        const defaults = { kind, params: {}, options: {}, computed: [], isAsync: false, role: 'part' } as const;
        expect(described(rule)[0]).toEqual(jasmine.objectContaining({ ...defaults, ...expected }));
      }
    });
  }

  for (const [kind, [rule, ...expected]] of Object.entries(BRANCHES)) {
    it(`gives the role of each branch of ${kind}`, () => {
      const [composite, ...branches] = described(rule);
      expect(composite.kind).toBe(kind);
      expect(branches.map(({ name, role, label, path }) => [name, role, label ?? [], path].flat().join(' '))).toEqual(
        expected,
      );
    });
  }

  it("gives a composite's own options, and the key that chooses a case", () => {
    const [composite, inside] = described(r.byKey('type', { card: a }, { severity: 'Warning' }));
    expect([composite.params, composite.options]).toEqual([{ key: 'type' }, { severity: 'Warning' }]);
    expect(inside.options).toEqual({ name: 'a' });
  });

  it("keeps a rule's description when the builder adds options to it", () => {
    const built = r
      .ruleBuilder<{ qty: number; sku: string }>()
      .ruleFor('qty')
      .max(one)
      .withMessage('No.')
      .ruleFor('sku')
      .pattern(/a/i)
      .withMessage('No.')
      .build();
    const [max, pattern] = described(built).filter(({ kind }) => kind === 'max' || kind === 'pattern');
    expect([max.computed, pattern.options]).toEqual([['max'], { expression: 'a', flags: 'i', message: 'No.' }]);
  });

  it('adds to the entries of a plain walk, which stay as they are', () => {
    const tree: r.Rule = r.rules({ qty: r.min(one), next: r.lazy(() => tree) });
    const plain = [...r.walk(tree)];
    expect(Object.keys(plain[1])).toEqual(['kind', 'name', 'params', 'tags', 'path', 'depth']);
    expect(described(tree)).toEqual(plain.map((entry) => jasmine.objectContaining({ ...entry })));
  });

  it('gives copies, so that no change to them reaches the rule', () => {
    const rule = r.max(one, { exclusive: true });
    const [first] = described(rule);
    Object.assign(first.options, { exclusive: false });
    (first.computed as string[]).pop();
    expect(described(rule)[0]).toEqual(jasmine.objectContaining({ options: { exclusive: true }, computed: ['max'] }));
  });
});
