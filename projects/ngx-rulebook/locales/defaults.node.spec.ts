import { readFileSync } from 'node:fs';
import * as languages from 'ngx-rulebook/locales';
import { globSync } from 'tinyglobby';
import ts from 'typescript';
import * as displayTexts from '../src/field/texts';
import { checksumOf } from './defaults';
import { faults, resultOf, samples } from './spec-support/samples';

const LIBRARY = 'projects/ngx-rulebook';

/** The lines of a list in this folder: each text, with the English in the comment beside it. */
function linesOf(file: string) {
  const source = readFileSync(`${LIBRARY}/locales/${file}.ts`, 'utf8');
  return Array.from(source.matchAll(/^ {2}'(.*)'(?:,|;| \+) \/\/ (.*)$/gm), ([, text, english]) => ({ text, english }));
}

const defaults = linesOf('defaults');
const english = defaults.map((line) => line.english);
const isListed = (message: string) => defaults.some(({ text }) => text === checksumOf(message));

/** Sentences that no user of an application reads: the hidden parts of class rules, and advice for programmers. */
const NOT_FOR_USERS = /\/(range-rules|rule-violation-error|console-messages|results-target)\.ts$/;

/** Whether text is in a type, in an error that is thrown, or in a constant that holds advice. */
const isForProgrammers = (node: ts.Node) =>
  !!ts.findAncestor(
    node,
    (above) =>
      ts.isLiteralTypeNode(above) ||
      (ts.isNewExpression(above) && /Error$/.test(above.expression.getText())) ||
      (ts.isVariableDeclaration(above) && /^(advice|ASYNC_IN_SYNC|MUST_NOT_CHANGE)$/.test(above.name.getText())),
  );

/** The sentences in a source file, each as the fixed pieces around what it computes. */
function sentencesIn(file: string) {
  const found: string[][] = [];
  const visit = (node: ts.Node) => {
    const pieces = ts.isTemplateExpression(node)
      ? [node.head.text, ...node.templateSpans.map(({ literal }) => literal.text)]
      : ts.isStringLiteralLike(node) && [node.text];
    if (pieces && /^[A-Z{].* .*[.?!…]$/.test(pieces.join('x')) && !isForProgrammers(node)) found.push(pieces);
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile(file, readFileSync(file, 'utf8'), ts.ScriptTarget.Latest, true));
  return found;
}

const fits = (pieces: string[], message: string) =>
  new RegExp(`^${pieces.map((piece) => piece.replace(/\W/g, '\\$&')).join('.*')}$`).test(message);

describe('the list of defaults', () => {
  const files = globSync(`${LIBRARY}/{core,src}/**/*.ts`, { ignore: ['**/*.spec.ts', '**/spec-support/**'] });
  const sentences = files.filter((file) => !NOT_FOR_USERS.test(file)).flatMap(sentencesIn);
  const ofRules = [...samples(), ...faults()].map(resultOf).map(({ template, message }) => template ?? message);
  const ofDisplay = Object.values(displayTexts).flatMap((texts) => Object.values<string>(texts));

  it('has the checksum of each English text, where no other is found first', () => {
    expect(defaults.map(({ text }) => text)).toEqual(english.map(checksumOf));
    const joined = english.map(checksumOf).join('');
    expect(english.map((message) => joined.indexOf(checksumOf(message)) / 4)).toEqual([...english.keys()]);
  });

  it("has every sentence in the library's source", () => {
    const missing = sentences.filter((pieces) => !english.some((message) => fits(pieces, message)));
    expect(missing.map((pieces) => `'${checksumOf(pieces[0])}' + // ${pieces.join('…')}`)).toEqual([]);
  });

  it('has every message that a rule puts together, and every text of the display', () => {
    const missing = [...ofRules, ...ofDisplay].filter((message) => !isListed(message));
    expect(missing.map((message) => `'${checksumOf(message)}' + // ${message}`)).toEqual([]);
  });

  it('has nothing else but the two texts of problem details', () => {
    const used = new Set([...ofRules, ...ofDisplay]);
    const others = english.filter((message) => !used.has(message));
    expect(others).toEqual(['The request is not valid.', 'The request has more errors than are listed.']);
    expect(sentences).toEqual(jasmine.arrayContaining(others.map((message) => [message])));
  });
});

for (const [tag, language] of Object.entries(languages)) {
  describe(`the texts of ${tag}`, () => {
    const lines = linesOf(tag);

    it('are those of the list, in its order', () => {
      expect(lines.map((line) => line.english)).toEqual(english);
      for (const { text, english: message } of lines.filter((line) => !line.english.includes('{'))) {
        expect(language.messageOf({ message, params: {} })).toBe(text);
      }
    });

    it('have each placeholder of the English once, and no other', () => {
      for (const line of lines) {
        const wanted = Array.from(line.english.matchAll(/{(\w+)}/g), ([, name], index) =>
          name === 'requiredLength' ? '#' : `{${index}}`,
        );
        expect(Array.from(line.text.match(/#|{.*?}/g) ?? []).sort())
          .withContext(line.english)
          .toEqual(wanted);
      }
    });
  });
}
