import { json, jsonSets, refusal, xml } from '../spec-support/files';

describe('the place of a mistake', () => {
  for (const [name, ending] of Object.entries({ LF: '\n', CRLF: '\r\n', CR: '\r' })) {
    it(`is its line and column in JSON with ${name} endings`, () => {
      const lines = [
        '\uFEFF{ "version": 1, // 😀',
        '"ruleSets": { "a": { "rules": [',
        '  { "rule": "requried" }] } } }',
      ];
      const error = refusal(lines.join(ending));
      expect(error.message).toBe('Line 3, column 13: Unknown rule "requried". Did you mean "required"?');
      expect([error.name, error.line, error.column, error.suggestion]).toEqual(['RulebookError', 3, 13, 'required']);
    });

    it(`is that of the attribute in XML with ${name} endings`, () => {
      const error = refusal(xml(['<!-- 😀 -->', '<required name="a>b = c"', '   mesage = "x"/>'].join(ending)));
      expect([error.line, error.column, error.suggestion]).toEqual([3, 4, 'message']);
    });
  }

  it('is right in malformed XML after characters outside the basic plane', () => {
    const error = refusal(xml('<!-- 😀😀😀 -->\n<all>\n</any>'));
    expect(error.message).toBe('Line 3, column 1: This is not well-formed XML. Missing end tag for element all.');
  });
});

describe('a file is refused for', () => {
  const cases: [what: string, file: string, reason: string][] = [
    ['no content', ' \n', 'The file is empty.'],
    ['a list at the top', '[]', 'must be an object, but is an empty list'],
    ['no version', '{ "ruleSets": {} }', 'Give the rule file "version".'],
    ['a later version, before anything else', '{ "new": 1, "version": 2 }', 'Version 2 is not supported'],
    ['a later version of XML', '<rulebook version="2"/>', 'Version 2 is not supported'],
    ['a missing comma', '{ "version": 1 "ruleSets": {} }', 'Expected a comma'],
    ['being cut short', '{ "version": 1', 'Expected a closing }, at the end of the file'],
    ['single quotes', "{ 'version': 1 }", 'straight double quotes'],
    ['a no-break space', '{\u00A0"version": 1 }', 'no-break space'],
    ['a lone backslash', '{ "a": "\\d" }', 'backslash must be doubled'],
    ['a repeated key', '{ "version": 1, "version": 1 }', '"version" is given twice'],
    ['a repeated set', xml('</ruleSet><ruleSet name="main">'), '"main" is given twice'],
    ['a repeated field', xml('<field name="a"/><field name="a"/>'), '"a" is given twice'],
    ['a repeated case', xml('<byKey key="k"><case value="a"/><case value="a"/></byKey>'), '"a" is given twice'],
    ['two values to equal', xml('<equals value="a"><value>b</value></equals>'), '"value" is given twice'],
    ['rules as an attribute too', xml('<all rules="a"><email/></all>'), '"rules" is given twice'],
    ['an attribute that renames the rule', xml('<email rule="url"/>'), '"rule" is given twice'],
    ['a rule that every object inherits', json({ rule: 'constructor' }), 'Unknown rule "constructor"'],
    ['a rule in the wrong case', xml('<minlength min="1"/>'), 'Did you mean "minLength"?'],
    ['a misspelt part', xml('<feild name="a"/>'), 'Did you mean "field"?'],
    ['a field directly in a field', xml('<field name="a"><field name="b"/></field>'), 'Put it inside <rules>.'],
    ['a stray part', xml('<field name="a"><otherwise/></field>'), '<otherwise> cannot stand in a list of rules.'],
    ['an unknown set', json({ rule: 'use', ruleSet: 'mian' }), 'Unknown rule set "mian". Did you mean "main"?'],
    ['an unknown parameter', json({ rule: 'email', ['__proto__']: {} }), '"email": "__proto__". Choose from "name"'],
    ['an unknown part of a set', jsonSets({ a: { feilds: {} } }), 'Did you mean "fields"?'],
    [
      'rules inside a plain rule',
      xml('<required><email/></required>'),
      'Unknown parameter of the rule "required": "rules"',
    ],
    ['a misspelt parameter that is needed', json({ rule: 'maxLength', mx: 1 }), '"max". It has "mx" instead.'],
    ['no bound', json({ rule: 'min' }), 'Give the rule "min" "min" or "minField".'],
    ['two bounds', json({ rule: 'min', min: 1, minField: 'a' }), 'not both'],
    ['one rule in place of a list', jsonSets({ a: { rules: { rule: 'email' } } }), 'must be a list, but is an object'],
    ['a number in quotes', json({ rule: 'min', min: '1' }), '"min" must be a number, but is the text "1".'],
    ['a decimal comma', xml('<min min="1,5"/>'), '"1,5" is not a number'],
    ['an empty number', xml('<min min=""/>'), '"" is not a number'],
    ['a number that would be rounded', xml('<min min="9007199254740993"/>'), 'too large'],
    ['an infinite number', '[1e999]', 'too large'],
    ['a fraction of a length', xml('<maxLength max="1.5"/>'), 'a whole number from 0 up'],
    ['yes in place of true', xml('<min min="1" exclusive="yes"/>'), 'must be true or false'],
    ['an unknown severity', xml('<email severity="warning"/>'), 'Did you mean "Warning"?'],
    ['an empty message', xml('<email message=""/>'), '"message" must not be empty'],
    ['a number as a message', json({ rule: 'email', message: 1 }), 'must be text, but is 1'],
    ['tags with commas', xml('<email tags="a,b"/>'), 'by spaces alone'],
    ['a scheme with a colon', xml('<url protocols="https:"/>'), 'without a colon'],
    ['a day in another order', xml('<minDate min="01/02/2024"/>'), 'YYYY-MM-DD'],
    ['a day that does not exist', xml('<minDate min="2023-02-29"/>'), 'Cannot make the rule "minDate"'],
    ['bounds in the wrong order', xml('<range min="5" max="1"/>'), 'Give the lower bound first'],
    ['a bad pattern', xml('<pattern pattern="("/>'), 'Invalid regular expression'],
    ['an unknown locale', xml('<convert parser="toNumber" locale="zz"/>'), 'The locale zz is not known'],
    ['a list to equal', json({ rule: 'equals', value: [1] }), 'but is a list'],
    ['nothing to choose from', json({ rule: 'oneOf', values: [] }), '"values" must not be empty'],
    ['no cases', json({ rule: 'byKey', key: 'k', cases: {} }), '"cases" must not be empty'],
    ['another root', '<rules/>', 'Unknown root element "rules"'],
    ['another element in the root', '<rulebook version="1"><ruleset/></rulebook>', 'Did you mean "ruleSet"?'],
    ['a field with no name', xml('<field/>'), '<field> needs the attribute "name"'],
    ['an option on a field', xml('<field name="a" tags="b"/>'), 'Unknown attribute of <field>: "tags"'],
    ['loose text', xml('<required>Enter it.</required>'), 'The text "Enter it." has no meaning here'],
    ['an unknown type', xml('<equals><value type="nubmer">1</value></equals>'), 'Did you mean "number"?'],
    ['text in a null', xml('<equals><value type="null">a</value></equals>'), 'holds no text'],
    ['markup in text', xml('<equals><value type="string">a<b/></value></equals>'), 'Only a list holds elements'],
  ];
  for (const [what, file, reason] of cases) {
    it(what, () => {
      expect(refusal(file).reason).toContain(reason);
    });
  }
});
