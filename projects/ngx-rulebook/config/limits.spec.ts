import { loadRulebook } from 'ngx-rulebook/config';
import { failed, json, jsonSets, main, refusal, xml } from './spec-support/files';

const MB = 1024 * 1024;
const use = (ruleSet: string) => ({ rule: 'use', ruleSet });

/** Sets of which each uses the next so many times. The first is `main`. */
function chain(length: number, uses: number): [string, object][] {
  return Array.from({ length }, (_, index) => [
    index ? `s${index}` : 'main',
    { rules: index < length - 1 ? Array<object>(uses).fill(use(`s${index + 1}`)) : [{ rule: 'required' }] },
  ]);
}

describe('the limits of a rule file', () => {
  it('allow 5 MB and no more, counted in bytes', () => {
    const full = json().padEnd(5 * MB);
    expect(loadRulebook(full).names).toEqual(['main']);
    for (const file of [`${full} `, 'é'.repeat(3 * MB), new Uint8Array(5 * MB + 1)]) {
      expect(refusal(file).reason).toMatch(/larger than 5 MB/);
    }
  });

  it('allow 64 levels and no more', () => {
    const nested = (levels: number) => xml(`${'<all>'.repeat(levels - 3)}<required/>${'</all>'.repeat(levels - 3)}`);
    expect(failed(main(nested(64)), '')).toEqual([':required']);
    expect(refusal(nested(65)).reason).toMatch(/over 64 levels/);
    expect(refusal('['.repeat(64) + ']'.repeat(64)).reason).toMatch(/must be an object/);
    expect(refusal('['.repeat(65) + ']'.repeat(65)).reason).toMatch(/over 64 levels/);
  });

  it('refuse deep nesting before a parser overflows, however it is disguised', () => {
    const openers = [
      '[',
      '{"a":',
      '<a>',
      '<a b="/>">',
      "<a b='\"/>'>/>",
      '<a><!-- </a> -->',
      '<a><![CDATA[</a>]]>',
      '<a><?p </a>?>',
    ];
    for (const opener of openers)
      expect(refusal(opener.repeat(200_000)).reason)
        .withContext(opener)
        .toMatch(/over 64 levels/);
  });

  it('do not count tags in comments, or elements that have ended', () => {
    const content = `<!-- ${'<all>'.repeat(100)} -->${'<email message="a>b" /><email></email>'.repeat(100)}`;
    expect(failed(main(xml(content)), 'a')).toHaveSize(200);
  });

  it('refuse entities, inner or outer', () => {
    const entities = Array.from({ length: 30 }, (_, n) => `<!ENTITY e${n + 1} "&e${n};&e${n};">`).join('');
    for (const doctype of [
      `[<!ENTITY e0 "a">${entities}]`,
      '[<!ENTITY e30 SYSTEM "other.xml">]',
      'SYSTEM "rules.dtd"',
    ]) {
      expect(refusal(`<!DOCTYPE rulebook ${doctype}>${xml('<email message="&e30;"/>')}`).reason).toMatch(
        /Remove the DOCTYPE/,
      );
    }
    expect(refusal(xml('<email message="&nbsp;"/>')).reason).toMatch(/entity isn't defined/);
  });

  it('refuse sets that use each other in a ring, and name the ring', () => {
    const sets = { main: { rules: [use('a')] }, a: { fields: { x: [use('b')] } }, b: { rules: [use('a')] } };
    expect(refusal(jsonSets(sets)).reason).toMatch(/ring: "a" uses "b" uses "a"\.$/);
    expect(refusal(json(use('main'))).reason).toMatch(/ring: "main" uses "main"\.$/);
  });

  for (const [order, arrange] of Object.entries({
    'first to last': (sets: [string, object][]) => jsonSets(Object.fromEntries(sets)),
    'last to first': (sets: [string, object][]) => jsonSets(Object.fromEntries(sets.reverse())),
  })) {
    it(`refuse sets that multiply each other's work, written ${order}`, () => {
      expect(failed(main(arrange(chain(10, 2))), '')).toHaveSize(512);
      expect(refusal(arrange(chain(60, 2))).reason).toMatch(/over a million rules/);
    });

    it(`count levels through the sets that are used, written ${order}`, () => {
      expect(failed(main(arrange(chain(64, 1))), '')).toEqual([':required']);
      for (const length of [65, 20_000]) expect(refusal(arrange(chain(length, 1))).reason).toMatch(/over 64 levels/);
    });
  }

  it('keep a message short, however long the name in it', () => {
    expect(refusal(json(use('x'.repeat(MB)))).message.length).toBeLessThan(200);
  });
});
