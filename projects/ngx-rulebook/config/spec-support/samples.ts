import fc from 'fast-check';
import * as core from 'ngx-rulebook/core';

type Scalar = string | number | boolean | null;
type Code = core.ɵAnyRule;

/** One rule, written three times over. */
export interface Sample {
  readonly code: Code;
  readonly json: Record<string, unknown>;
  readonly xml: string;
}

/** A rule before it has its options. */
interface Draft {
  readonly rule: string;
  readonly make: (options: core.RuleOptions) => Code;
  /** The parameters that XML writes as attributes. */
  readonly attributes?: Record<string, string | number | boolean | readonly string[] | undefined>;
  /** The others, and the elements that XML writes for them. */
  readonly json?: Record<string, unknown>;
  readonly xml?: string;
}

/** Whether the rule stands in a field, on an object as a whole, or where no object is known. */
type Place = 'field' | 'object' | 'unknown';

const some = <V>(arbitrary: fc.Arbitrary<V>, minLength = 0) => fc.array(arbitrary, { minLength, maxLength: 3 });
const maybe = <V>(arbitrary: fc.Arbitrary<V>) => fc.option(arbitrary, { nil: undefined, freq: 2 });
const key = fc.constantFrom('a', 'b', 'c', '__proto__', 'constructor');
const number = fc.constantFrom(-1, 0, 1, 1.5, 3, 1e21);
const day = fc.constantFrom('2024-02-29', '2025-01-01', '2024-02', '2024-02-29T11:00Z');
const text = fc.constantFrom('', ' a ', 'a', 'AB', '1', '1,5', 'true', 'null', '<&">\n', '👍🏽', 'a@b.c', 'ftp://a.b');
const scalar: fc.Arbitrary<Scalar> = fc.oneof(text, number, day, fc.boolean(), fc.constant(null));

const escape = (value: unknown) => String(value).replace(/[<>&"\n]/g, (sign) => `&#${sign.charCodeAt(0)};`);
const tag = (name: string, content: string, attributes: Draft['attributes'] = {}) => {
  const written = Object.entries(attributes).map(([attribute, value]) =>
    value === undefined ? '' : ` ${attribute}="${escape(Array.isArray(value) ? value.join(' ') : value)}"`,
  );
  return `<${name}${written.join('')}${content ? `>${content}</${name}>` : '/>'}`;
};
const valueTag = (value: Scalar) =>
  value === null ? '<value type="null"/>' : tag('value', escape(value), { type: typeof value });
const codes = (list: Sample[]) => list.map(({ code }) => code);
const jsons = (list: Sample[]) => list.map(({ json }) => json);
const xmls = (list: Sample[]) => list.map(({ xml }) => xml).join('\n');
const holding = (list: Sample[]) => ({ json: { rules: jsons(list) }, xml: xmls(list) });
const orElse = (list?: Sample[]) => (list ? tag('otherwise', xmls(list)) : '');
const read = (holder: unknown, field: string): unknown => Object.getOwnPropertyDescriptor(holder, field)?.value;

const options = fc.oneof(
  fc.constant<core.RuleOptions>({}),
  fc.record(
    {
      name: fc.constantFrom('own', '1'),
      message: fc.constantFrom('Not {actual} & "so".', 'true'),
      severity: fc.constantFrom(...Object.values(core.Severity)),
      priority: fc.integer({ min: -1, max: 1 }),
      isDisplayable: fc.boolean(),
      source: fc.constant('sales'),
      tags: fc.subarray(['draft', 'final']),
      at: fc.oneof(key, some(fc.oneof(key, fc.nat(1), fc.constant('0')), 1)),
    },
    { requiredKeys: [] },
  ),
);

function finish(draft: Draft, given: core.RuleOptions): Sample {
  const { at, ...rest } = given;
  const isPath = typeof at === 'object';
  // Generated messages are text, and generated lists are not shared.
  const attributes = { ...draft.attributes, ...(rest as Draft['attributes']), at: isPath ? undefined : at };
  const path = isPath ? tag('param', at.map(valueTag).join(''), { name: 'at' }) : '';
  return {
    code: draft.make(given),
    json: { rule: draft.rule, ...draft.attributes, ...draft.json, ...given },
    xml: tag(draft.rule, path + (draft.xml ?? ''), attributes),
  };
}

function bound<B extends string | number>(side: string, fixed: fc.Arbitrary<B>, place: Place) {
  const given = fixed.map((value) => ({ code: value, attributes: { [side]: value } }));
  const beside = key.map((field) => ({
    code: ({ parent }: core.RuleContext) => read(parent, field) as B,
    attributes: { [`${side}Field`]: field },
  }));
  return place === 'field' ? fc.oneof(given, beside) : given;
}

function leaves(place: Place): fc.Arbitrary<Draft>[] {
  const flag = maybe(fc.boolean());
  const exclusive = flag;
  const timeZone = maybe(fc.constantFrom('Pacific/Kiritimati', 'Pacific/Pago_Pago'));
  const unit = maybe(fc.constantFrom('utf16', 'codePoint', 'grapheme'));
  return [
    fc
      .constantFrom('required', 'integer', 'email', 'uuid', 'isTrue', 'isFalse', 'isNil', 'isNotNil')
      .map((rule) => ({ rule, make: core[rule] })),
    fc.record({ international: flag, requireDot: flag }).map((given) => ({
      rule: 'email',
      make: (o) => core.email({ ...o, ...given }),
      attributes: given,
    })),
    fc
      .constantFrom(0.5, 3)
      .map((step) => ({ rule: 'multipleOf', make: (o) => core.multipleOf(step, o), attributes: { step } })),
    fc.nat(3).map((bytes) => ({ rule: 'maxFileSize', make: (o) => core.maxFileSize(bytes, o), attributes: { bytes } })),
    fc
      .constantFrom('.txt', '.pdf, image/*')
      .map((accept) => ({ rule: 'fileType', make: (o) => core.fileType(accept, o), attributes: { accept } })),
    ...(['min', 'max'] as const).flatMap((side): fc.Arbitrary<Draft>[] => [
      fc.tuple(bound(side, number, place), exclusive).map(([{ code, attributes }, exclusive]) => ({
        rule: side,
        make: (o) => core[side](code, { ...o, exclusive }),
        attributes: { ...attributes, exclusive },
      })),
      fc.tuple(bound(side, fc.nat(3), place), exclusive, unit).map(([{ code, attributes }, exclusive, unit]) => ({
        rule: `${side}Length`,
        make: (o) => core[`${side}Length`](code, { ...o, exclusive, unit }),
        attributes: { ...attributes, exclusive, unit },
      })),
      fc
        .tuple(bound(side, day, place), fc.record({ exclusive, timeZone, unit: maybe(fc.constantFrom('day', 'time')) }))
        .map(([{ code, attributes }, given]) => ({
          rule: `${side}Date`,
          make: (o) => core[`${side}Date`](code, { ...o, ...given }),
          attributes: { ...attributes, ...given },
        })),
    ]),
    fc
      .tuple(bound('min', fc.nat(1), place), bound('max', fc.constant(3), place), exclusive)
      .map(([low, high, exclusive]) => ({
        rule: 'range',
        make: (o) => core.range(low.code, high.code, { ...o, exclusive }),
        attributes: { ...low.attributes, ...high.attributes, exclusive },
      })),
    fc
      .constantFrom('a', '\\d+')
      .map((pattern) => ({ rule: 'pattern', make: (o) => core.pattern(pattern, o), attributes: { pattern } })),
    maybe(fc.constantFrom('i', 'gu')).map((flags) => ({
      rule: 'pattern',
      make: (o) => core.pattern(new RegExp('a', flags), o),
      attributes: { regex: 'a', flags },
    })),
    maybe(fc.constant(['ftp', 'https'])).map((protocols) => ({
      rule: 'url',
      make: (o) => core.url({ ...o, protocols }),
      attributes: { protocols },
    })),
    some(scalar, 1).map((values) => ({
      rule: 'oneOf',
      make: (o) => core.oneOf(values, o),
      json: { values },
      xml: values.map(valueTag).join(''),
    })),
    fc.tuple(fc.constantFrom('equals', 'notEquals'), scalar).map(([rule, value]) => ({
      rule,
      make: (o) => core[rule](value, o),
      json: { value },
      xml: valueTag(value),
    })),
    key.map((field) => ({ rule: 'sameAs', make: (o) => core.sameAs(field, o), attributes: { field } })),
    fc
      .tuple(fc.constantFrom('equals', 'notEquals'), bound('value', fc.constant('a'), place))
      .map(([rule, { code, attributes }]) => ({ rule, make: (o) => core[rule](code, o), attributes })),
    fc.tuple(maybe(key), flag).map(([key, ignoreCase]) => ({
      rule: 'unique',
      make: (o) => core.unique(key, { ...o, ignoreCase }),
      attributes: { key, ignoreCase },
    })),
    fc
      .constantFrom('string', 'number', 'boolean', 'date', 'list')
      .map((type) => ({ rule: 'ofType', make: (o) => core.ofType(type, o), attributes: { type } })),
  ];
}

/** A condition with the rules that it guards. */
function guardedCase(place: Place, depth: number) {
  const field = place === 'unknown' ? fc.constant(undefined) : maybe(key);
  return field.chain((field) =>
    fc.tuple(some(sample(field ? 'field' : place, depth), 1), some(sample(place, depth))).map(([test, then]) => {
      const onObject = core.rules({ [field ?? '']: codes(test) });
      const onParent = (_: unknown, { parent }: core.RuleContext) => {
        const { isValid, failures } = core.validate(onObject, parent);
        for (const failure of failures) if ('cause' in failure) throw failure.cause;
        return isValid;
      };
      const condition = field === undefined ? codes(test) : place === 'field' ? onParent : onObject;
      return {
        code: [condition, codes(then)] as [core.Condition<unknown>, Code],
        json: { field, if: jsons(test), then: jsons(then) },
        xml: tag('if', xmls(test)) + tag('then', xmls(then)),
        field,
      };
    }),
  );
}

/** Lists of rules by name. */
function named(names: fc.Arbitrary<string>, rule: fc.Arbitrary<Sample>, element: string, attribute: string) {
  return fc
    .uniqueArray(fc.tuple(names, some(rule)), { selector: ([name]) => name, minLength: 1, maxLength: 3 })
    .map((all) => ({
      code: Object.fromEntries(all.map(([name, list]) => [name, codes(list)])),
      json: Object.fromEntries(all.map(([name, list]) => [name, jsons(list)])),
      xml: all.map(([name, list]) => tag(element, xmls(list), { [attribute]: name })).join(''),
    }));
}

function objectDraft(depth: number): fc.Arbitrary<Draft> {
  return fc
    .tuple(named(key, sample('field', depth), 'field', 'name'), some(sample('object', depth)))
    .map(([fields, whole]) => ({
      rule: 'rules',
      make: (o) => core.rules(fields.code, whole.length ? codes(whole) : undefined, o),
      json: { fields: fields.json, rules: whole.length ? jsons(whole) : undefined },
      xml: fields.xml + xmls(whole),
    }));
}

function composites(place: Place, depth: number): fc.Arbitrary<Draft>[] {
  const child = sample(place, depth);
  const onObject = sample('object', depth);
  return [
    objectDraft(depth),
    fc
      .tuple(
        fc.constantFrom('all', 'any', 'firstFailure', 'tiers', 'not', 'optional', 'strict', 'partial'),
        some(child, 1),
      )
      .map(([rule, list]) => ({ rule, make: (o) => core[rule](codes(list), o), ...holding(list) })),
    fc.tuple(fc.constantFrom('each', 'eachValue'), some(sample('unknown', depth))).map(([rule, list]) => ({
      rule,
      make: (o) => core[rule](codes(list), o),
      ...holding(list),
    })),
    fc.tuple(guardedCase(place, depth), maybe(some(child))).map(([{ code, json, xml, field }, other]) => ({
      rule: 'when',
      make: (o) => core.when(...code, other && codes(other), o),
      attributes: { field },
      json: { ...json, otherwise: other && jsons(other) },
      xml: xml + orElse(other),
    })),
    fc.tuple(some(guardedCase(place, depth), 1), maybe(some(child))).map(([cases, other]) => ({
      rule: 'firstMatch',
      make: (o) =>
        core.firstMatch(
          cases.map(({ code }) => code),
          other && codes(other),
          o,
        ),
      json: { cases: cases.map(({ json }) => json), otherwise: other && jsons(other) },
      xml: cases.map(({ xml, field }) => tag('case', xml, { field })).join('') + orElse(other),
    })),
    fc
      .tuple(key, named(fc.oneof(text, key), onObject, 'case', 'value'), maybe(some(onObject)))
      .map(([key, cases, other]) => ({
        rule: 'byKey',
        make: (o) => core.byKey(key, cases.code, other && codes(other), o),
        attributes: { key },
        json: { cases: cases.json, otherwise: other && jsons(other) },
        xml: cases.xml + orElse(other),
      })),
    fc
      .tuple(fc.constantFrom('toNumber', 'toInteger'), maybe(fc.constant('de')), some(child))
      .map(([parser, locale, list]) => ({
        rule: 'convert',
        make: (o) => core.convert(core[parser]({ locale }), codes(list), o),
        attributes: { parser, locale },
        ...holding(list),
      })),
  ];
}

const samples = new Map<string, fc.Arbitrary<Sample>>();

function sample(place: Place, depth: number): fc.Arbitrary<Sample> {
  let known = samples.get(place + String(depth));
  if (!known) {
    const leaf = fc.oneof(...leaves(place));
    const draft = depth ? fc.oneof(leaf, fc.oneof(...composites(place, depth - 1))) : leaf;
    known = fc.tuple(draft, options).map((parts) => finish(...parts));
    samples.set(place + String(depth), known);
  }
  return known;
}

/** The rules of an object, made of every built-in rule, composite and option. */
export const objectSample: fc.Arbitrary<Sample> = objectDraft(2).map((draft) => finish(draft, {}));

const objectOf = (value: fc.Arbitrary<unknown>) =>
  fc.array(fc.tuple(key, value), { maxLength: 6 }).map((entries) => Object.fromEntries(entries));
const flat = objectOf(scalar);
const file = fc.constant(new File(['ab'], 'a.txt'));

/** An object with the fields, and the kinds of value, that the samples speak of. */
export const record: fc.Arbitrary<object> = objectOf(
  fc.oneof(scalar, scalar, flat, file, some(fc.oneof(scalar, flat))),
);
