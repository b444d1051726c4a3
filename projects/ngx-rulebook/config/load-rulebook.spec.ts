import { type RuleFactory, loadRulebook } from 'ngx-rulebook/config';
import { type Rule, check, checkAsync, lazy, passes, required, validate, validateAsync } from 'ngx-rulebook/core';
import { failed, json, jsonSets, main, refusal, xml } from './spec-support/files';

describe('a rulebook', () => {
  const book = loadRulebook(jsonSets({ order: {}, ['__proto__']: { rules: [{ rule: 'required' }] } }));

  it('lists its sets, and gives the same rule each time', () => {
    expect(book.names).toEqual(['order', '__proto__']);
    expect([book.has('order'), book.has('constructor')]).toEqual([true, false]);
    expect(book.get('order')).toBe(book.get('order'));
    expect(failed(book.get('__proto__'), '')).toEqual([':required']);
  });

  it('names the nearest set for one that it does not have', () => {
    expect(() => book.get('odrer')).toThrowError('There is no rule set "odrer". Did you mean "order"?');
  });

  it('lets a set use a later one, and gives it the options of the use', () => {
    const rule = main(
      jsonSets({
        main: {
          fields: { a: [{ rule: 'use', ruleSet: 'text' }], b: [{ rule: 'use', ruleSet: 'text', severity: 'Warning' }] },
        },
        text: { rules: [{ rule: 'required' }] },
      }),
    );
    expect(validate(rule, {}).failures.map(({ severity }) => severity)).toEqual(['Exception', 'Warning']);
  });

  it('is not made of parsed JSON', () => {
    expect(() => loadRulebook({ version: 1 } as never)).toThrowError(TypeError, /JSON\.stringify/);
  });
});

describe('a bound in another field', () => {
  it('takes a name that every object inherits for an ordinary field', () => {
    const rule = main(xml('<field name="total"><max maxField="constructor"/></field>'));
    expect([failed(rule, { total: 5 }), failed(rule, { total: 5, constructor: 4 })]).toEqual([[], ['total:max']]);
  });
});

describe('a condition on a field', () => {
  const when = (then: string) => `<when field="isCompany"><if><isTrue/></if><then>${then}</then></when>`;

  it('looks beside the value in the rules of a field, also when the value is missing', () => {
    const rule = main(xml(`<field name="vatId">${when('<required/>')}</field>`));
    expect([failed(rule, { isCompany: true }), failed(rule, { isCompany: false })]).toEqual([['vatId:required'], []]);
  });

  it("looks into the value in an object's own rules", () => {
    const rule = main(xml(`<rules>${when('<rules><field name="vatId"><required/></field></rules>')}</rules>`));
    expect([failed(rule, { isCompany: true }), failed(rule, {})]).toEqual([['vatId:required'], []]);
  });

  it('is refused where the object is not known', () => {
    expect(refusal(xml(when(''))).reason).toMatch(/^There is no object here/);
    expect(refusal(xml(`<field name="a"><each>${when('')}</each></field>`)).reason).toMatch(/^There is no object here/);
    expect(refusal(xml('<max maxField="limit"/>')).reason).toMatch(/belongs in the rules of a field/);
  });

  describe("with the application's own rule", () => {
    const file = xml('<field name="a"><when field="b"><if><own/></if><then><required/></then></when></field>');

    it('reaches services, and blocks when the rule throws', () => {
      const rule = main(file, { rules: { own: () => check('own', (_, { get }) => get<boolean>('flag')) } });
      expect(validate(rule, {}, { services: new Map([['flag', false]]) }).isValid).toBeTrue();
      expect(validate(rule, {}).errors.map(({ cause }) => String(cause))).toEqual([
        jasmine.stringMatching(/No service/),
      ]);
    });

    it('is refused when the rule is async', () => {
      expect(refusal(file, { rules: { own: () => checkAsync('own', () => true) } }).reason).toMatch(/cannot wait/);
    });
  });
});

describe('values in XML', () => {
  const accepted = (content: string) =>
    [1, '1', true, 'true', null, 'DE', ' DE '].filter((value) => passes(main(xml(content)), value));

  it('are text where nothing else could be meant', () => {
    expect(accepted('<equals value="DE"/>')).toEqual(['DE']);
    expect(accepted('<equals><value>\n  DE\n</value></equals>')).toEqual(['DE']);
    expect(accepted('<equals><value><![CDATA[DE]]></value></equals>')).toEqual(['DE']);
  });

  it('have the type that they say, and a string keeps its spaces', () => {
    expect(accepted('<equals><value type="number">1</value></equals>')).toEqual([1]);
    expect(accepted('<equals><value type="string">1</value></equals>')).toEqual(['1']);
    expect(accepted('<equals><value type="string"> DE </value></equals>')).toEqual([' DE ']);
  });

  it('must say their type where the text could be of two', () => {
    expect(refusal(xml('<equals value="1"/>')).reason).toMatch(/^"1" could be a string or a number/);
    expect(refusal(xml('<equals value="True"/>')).reason).toMatch(/a string or a boolean/);
    expect(refusal(xml('<oneOf><value>null</value></oneOf>')).reason).toMatch(/a string or a null/);
    expect(refusal(xml('<required at="0"/>')).reason).toMatch(/a field or a row/);
  });

  it('can give any parameter as an element', () => {
    const rule = main(
      xml('<required><param name="message">Say "when".</param><param name="at" type="number">0</param></required>'),
    );
    expect(validate(rule, '').errors).toEqual([jasmine.objectContaining({ message: 'Say "when".', path: [0] })]);
  });
});

describe("the application's own rules", () => {
  const multipleOf: RuleFactory = (options, params) => {
    const step = params.has('step') ? params.number('step') : 2;
    return check('multipleOf', (value: number) => value % step === 0, options);
  };

  it('get their parameters, typed, from either format', () => {
    const seen: unknown[] = [];
    const own: RuleFactory = (_, params) => {
      seen.push([
        params.string('s'),
        params.number('n'),
        params.boolean('b'),
        params.strings('w'),
        params.numbers('l'),
      ]);
      return [];
    };
    main(json({ rule: 'own', s: '1', n: 1, b: false, w: ['x', 'y'], l: [2] }), { rules: { own } });
    main(xml('<own s="1" n="1" b="false" w="x y"><param name="l"><value>2</value></param></own>'), { rules: { own } });
    expect(seen).toEqual(Array<unknown>(2).fill(['1', 1, false, ['x', 'y'], [2]]));
  });

  it('get the options, async ones too', async () => {
    const broken: RuleFactory = (options) => checkAsync('broken', () => Promise.reject(new Error('Down')), options);
    const rule = main(xml('<multipleOf message="Even, please."/><broken onError="warn" timeoutMs="50"/>'), {
      rules: { multipleOf, broken },
    });
    expect((await validateAsync(rule, 1)).errors[0].message).toBe('Even, please.');
    expect((await validateAsync(rule, 2)).warnings.map(({ name }) => name)).toEqual(['broken']);
  });

  it('refuse a parameter or an option that the factory does not take', () => {
    expect(refusal(xml('<multipleOf stpe="5"/>'), { rules: { multipleOf } }).suggestion).toBe('step');
    expect(refusal(xml('<own severity="Warning"/>'), { rules: { own: () => required() } }).reason).toMatch(
      /ignores "severity"/,
    );
  });

  it('report what a factory throws at its rule', () => {
    const cause = new Error('No such country.');
    const own = () => {
      throw cause;
    };
    const error = refusal(xml('\n<own/>'), { rules: { own } });
    expect([error.message, error.cause]).toEqual([
      'Line 2, column 1: Cannot make the rule "own". No such country.',
      cause,
    ]);
  });

  it('win over a built-in rule that came after version 1, and only where they are registered', () => {
    const own: RuleFactory = (options) => check('own', () => false, options);
    for (const name of ['multipleOf', 'maxFileSize', 'fileType', 'eachValue', 'strict', 'partial']) {
      expect(failed(main(json({ rule: name }), { rules: { [name]: own } }), 1)).toEqual([':own']);
    }
    expect(failed(main(json({ rule: 'multipleOf', step: 0.01 })), 19.99)).toEqual([]);
  });

  it('cannot take a name of the format, and must be functions', () => {
    expect(() => main(xml(''), { rules: { email: multipleOf } })).toThrowError(TypeError, /another name/);
    expect(() => main(xml(''), { rules: { field: multipleOf } })).toThrowError(TypeError, /another name/);
    expect(() => main(xml(''), { rules: { own: required() as never } })).toThrowError(TypeError, /as a function/);
  });

  it('can lead back to a set, for recursive data', () => {
    const folder: Rule = main(
      xml('<field name="name"><required/></field><field name="folders"><each><folder/></each></field>'),
      {
        rules: { folder: (options) => lazy(() => folder, options) },
      },
    );
    expect(failed(folder, { name: 'a', folders: [{ name: 'b', folders: [{}] }] })).toEqual([
      'folders.0.folders.0.name:required',
    ]);
  });
});
