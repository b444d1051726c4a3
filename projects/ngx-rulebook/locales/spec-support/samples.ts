import * as core from 'ngx-rulebook/core';
import { type AnyRule, breakDown } from '../../core/spec-support/failures';

type Sample = [rule: AnyRule, value: unknown];

export const fileOf = (name: string, size: number) => ({ name, size, type: 'text/plain', slice: () => null });

/** A rule and a value for each default message that a rule's own `message` can replace. */
export function samples(options: core.RuleOptions = {}): Sample[] {
  const bounded = [options, { ...options, exclusive: true }].flatMap((bound): Sample[] => [
    [core.min(5, bound), 1],
    [core.max(5, bound), 9],
    [core.range(5, 7, bound), 9],
    [core.range(5, null, bound), 1],
    ...[1, 3].flatMap((length): Sample[] => [
      [core.minLength(length + 1, bound), 'a'],
      [core.minLength(length + 1, bound), ['a']],
      [core.maxLength(length, bound), 'abcd'],
      [core.maxLength(length, bound), [1, 2, 3, 4]],
    ]),
    [core.minDate('2030-03-15', bound), '2030-01-01'],
    [core.maxDate('2030-03-15', bound), '2030-12-01'],
    ...['09:30', '2030-03-15T09:30'].flatMap((time): Sample[] => [
      [core.minDate(time, { ...bound, unit: 'time' }), '2030-03-15T08:00'],
      [core.maxDate(time, { ...bound, unit: 'time' }), '2030-03-15T10:00'],
    ]),
  ]);
  return [
    ...bounded,
    [core.required(options), ''],
    [core.isTrue(options), false],
    [core.isFalse(options), true],
    [core.isNotNil(options), null],
    [core.isNil(options), 1],
    [core.email(options), 'a'],
    [core.url(options), 'a'],
    [core.uuid(options), 'a'],
    [core.pattern('b', options), 'a'],
    [core.equals('b', options), 'a'],
    [core.equals(['b'], options), 'a'],
    [core.notEquals('a', options), 'a'],
    [core.oneOf(['b'], options), 'a'],
    [core.rules({ b: core.sameAs('a', options) }), { a: 1, b: 2 }],
    [core.unique(options), [1, 1]],
    [core.lookup('user', () => null, options), 1],
    [core.check('even', () => false, options), 1],
    [core.not(core.required(), options), 1],
    [core.strict(core.rules({}), options), { a: 1 }],
    [core.firstMatch([], undefined, options), 1],
    [core.integer(options), 1.5],
    [core.multipleOf(0.25, options), 0.3],
    [core.maxFileSize(1000, options), fileOf('a.txt', 1500)],
    [core.fileType('.pdf, image/*', options), fileOf('a.txt', 1)],
    [core.fileType('.pdf', options), 1],
    [core.minDate('09:30', { ...options, unit: 'time' }), 'soon'],
    [core.rules({}, options), 1],
    [core.convert(core.toNumber(), [], options), 'a'],
    [core.convert(core.toInteger(), [], options), 'a'],
    ...(['string', 'number', 'boolean', 'date', 'list'] as const).map((type): Sample => [
      core.ofType(type, options),
      {},
    ]),
  ];
}

/** A rule and a value for each way to end with no verdict. */
export function faults(): Sample[] {
  const tree: AnyRule = core.optional(core.rules({ next: core.lazy(() => tree) }));
  const loop = { next: {} };
  loop.next = loop;
  const deep = Array.from({ length: 300 }).reduce((next) => ({ next }), {});
  return [
    [core.check('broken', breakDown), 1],
    [tree, loop],
    [tree, deep],
  ];
}

export const resultOf = ([rule, value]: Sample) => core.validate(rule, value).errors[0];
