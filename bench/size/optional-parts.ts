import { bundle } from './bundles';

/** Parts that a bundle must hold only if it imports them, each with texts that survive minifying. */
const PARTS = [
  {
    name: 'the class rules',
    source: "{ Range, IsTrue } from 'ngx-rulebook/core'",
    marks: ['renderType', 'rulePolicy'],
  },
  { name: 'the builder', source: "{ ruleBuilder } from 'ngx-rulebook/core'", marks: ['ruleFor'] },
  { name: 'the number parsers', source: "{ toNumber } from 'ngx-rulebook/core'", marks: ['supportedLocalesOf'] },
  { name: 'the date rules', source: "{ minDate } from 'ngx-rulebook/core'", marks: ['longOffset', 'toJSDate'] },
  {
    name: 'the file rules',
    source: "{ maxFileSize, fileType } from 'ngx-rulebook/core'",
    marks: ['maxUnit', 'actualType'],
  },
  { name: 'multipleOf', source: "{ multipleOf } from 'ngx-rulebook/core'", marks: ['a multiple of'] },
  { name: 'comparing by content', source: "{ unique } from 'ngx-rulebook/core'", marks: ['NFKD'] },
  { name: 'failure', source: "{ failure } from 'ngx-rulebook/core'", marks: ['failure takes'] },
  {
    name: 'strict, partial and eachValue',
    source: "{ strict, partial, eachValue } from 'ngx-rulebook/core'",
    marks: ['unknownField', 'kind:"partial"', 'kind:"eachValue"'],
  },
  { name: 'a language', source: "{ de } from 'ngx-rulebook/locales'", marks: ['Geben Sie', '/Length.*/'] },
  {
    name: 'the JSON and XML parsers',
    source: "{ loadRulebook } from 'ngx-rulebook/config'",
    marks: ['allowTrailingComma', 'CDATA'],
  },
];

/** The optional parts of which this code holds a trace. */
export async function optionalPartsIn(code: string): Promise<string[]> {
  for (const { name, source, marks } of PARTS) {
    const importing = await bundle(`export ${source};`);
    const lost = marks.filter((mark) => !importing.includes(mark));
    if (lost.length) throw new Error(`${lost.join(', ')} no longer marks ${name}. Choose another text.`);
  }
  return PARTS.filter(({ marks }) => marks.some((mark) => code.includes(mark))).map(({ name }) => name);
}
