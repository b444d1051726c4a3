import * as rb from 'ngx-rulebook/core';
import { failing, failuresOf, listed, messagesOf } from '../spec-support/failures';

interface Person {
  name: string;
  age: number;
}

describe('ruleBuilder', () => {
  const name = rb.ruleBuilder<Person>().ruleFor('name');

  it('gives the same report as rules', () => {
    const built = name.required().ruleFor('age').min(1).max(99).withMessage('Too old.').ruleFor('name').use(failing());
    const written = rb.rules<Person>({
      name: [rb.required(), failing()],
      age: [rb.min(1), rb.max(99, { message: 'Too old.' })],
    });

    expect(rb.validate(built.build(), { age: 100 })).toEqual(rb.validate(written, { age: 100 }));
  });

  it('calls the factory of the same name for each method', () => {
    const built = rb
      .ruleBuilder<{ text: string; flag: boolean; list: string[] }>()
      .ruleFor('text')
      .required()
      .isNil()
      .isNotNil()
      .ofType('string')
      .equals('a')
      .notEquals('b')
      .oneOf(['a'])
      .sameAs('text')
      .minLength(1)
      .maxLength(2)
      .pattern('a')
      .email()
      .url()
      .uuid()
      .integer()
      .min(1)
      .max(2)
      .range(1, 2)
      .minDate('2020-01-01')
      .maxDate('2020-01-01')
      .check('a', () => true)
      .checkAsync('b', () => true)
      .ruleFor('flag')
      .isTrue()
      .isFalse()
      .ruleFor('list')
      .unique()
      .build();
    const kinds = [...rb.walk(built)].filter(({ depth }) => depth === 2).map(({ kind }) => kind);

    expect(kinds.join(' ')).toBe(
      'required isNil isNotNil ofType equals notEquals oneOf sameAs minLength maxLength pattern email url uuid ' +
        'integer min max range minDate maxDate check checkAsync isTrue isFalse unique',
    );
  });

  it('has the rules for steps, files, records and bodies, and takes bounds from functions', () => {
    interface Item {
      price: number;
      code: string;
      scan: File;
      stock: Record<string, number>;
      maker: Person;
    }
    const maker = rb.rules<Person>({ name: rb.required(), age: rb.min(1) });
    const built = rb
      .ruleBuilder<Item>()
      .ruleFor('price')
      .multipleOf(0.01)
      .notEquals(({ parent }) => parent.stock['a'])
      .ruleFor('code')
      .maxLength(({ parent }) => parent.maker.age)
      .ruleFor('scan')
      .maxFileSize(1)
      .fileType('.pdf')
      .ruleFor('stock')
      .eachValue(rb.integer())
      .ruleFor('maker')
      .partial(maker)
      .strict(rb.rules({ age: [] }))
      .build();
    const item = {
      price: 0.001,
      code: 'ab',
      scan: new File(['ab'], 'a'),
      stock: { a: 0.001 },
      maker: { age: 1, x: 1 },
    };

    expect(failuresOf(built, item)).toEqual([
      'multipleOf@price',
      'notEquals@price',
      'maxlength@code',
      'maxFileSize@scan',
      'fileType@scan',
      'integer@stock.a',
      'unknownField@maker.x',
    ]);
  });

  it('amends only the rule added last', () => {
    const built = name
      .minLength(2)
      .email({ source: 'form' })
      .withName('mail')
      .withSeverity('Warning')
      .withMessage('Hm.');
    const { errors, warnings } = rb.validate(built.build(), { name: 'a' });

    expect(errors.map(({ name }) => name)).toEqual(['minlength']);
    expect(warnings.map(({ name, message, source }) => [name, message, source])).toEqual([['mail', 'Hm.', 'form']]);
  });

  it('amends a composite, in any order', () => {
    const pair = name.use([failing('a'), failing('b')]);

    for (const built of [pair.withMessage('No.').withName('pair'), pair.withName('pair').withMessage('No.')]) {
      expect([failuresOf(built.build(), {}), messagesOf(built.build(), {})]).toEqual([['pair@name'], ['No.']]);
    }
    expect(rb.validate(pair.withSeverity('Warning').build(), {}).warnings).toHaveSize(2);
    expect(failuresOf(name.use(rb.not([])).withName('banned').build(), {})).toEqual(['banned@name']);
  });

  it('keeps an amended composite a warning, with its tags and its field', () => {
    const advice = rb.all([failing()], { severity: 'Warning', tags: ['draft'], at: 'first' });
    const report = rb.validate(name.use(advice).withMessage('Hm.').build(), {}, { tags: ['draft'] });

    expect(report.warnings.map(({ message, path }) => [message, path])).toEqual([['Hm.', ['name', 'first']]]);
  });

  it('amends an async rule', async () => {
    const built = name.checkAsync('free', () => false).withName('taken');

    expect(listed(await rb.validateAsync(built.build(), {}))).toEqual(['taken@name']);
  });

  it('leaves a shared chain as it was, and takes options when it builds', () => {
    name.required();

    expect(failuresOf(name.build(), {})).toEqual([]);
    expect(failuresOf(name.build({ name: 'person' }), 1)).toEqual(['person']);
  });

  it('says what to change when there is no rule to amend', () => {
    expect(() => name.withMessage('No.')).toThrowError("Add a rule to 'name' before setting its message.");
  });
});
