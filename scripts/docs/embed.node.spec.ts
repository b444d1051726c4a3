import { embedExamples } from './embed';

const page = (target: string, block = '```ts\nstale\n```'): string =>
  `Text\n\n<!-- example: ${target} -->\n\n${block}\n`;
const embed = (target: string, source: string): string => embedExamples(page(target), () => source);

describe('embedding examples', () => {
  it('replaces the block with the whole file, without its region lines', () => {
    expect(embed('a.ts', 'one\n// #region r\ntwo\n// #endregion\n')).toBe(page('a.ts', '```ts\none\ntwo\n```'));
  });

  it('takes one region, with those inside it, and removes its indent', () => {
    const source = 'x\n  // #region r\n  a\n  // #region s\n    b\n  // #endregion\n  c\n  // #endregion\ny';
    expect(embed('a.ts#r', source)).toBe(page('a.ts#r', '```ts\na\n  b\nc\n```'));
  });

  it('joins the parts of a region that opens twice, in either comment form', () => {
    const source = '<!-- #region a-b -->\n1\n<!-- #endregion -->\n2\r\n// #region a-b\r\n3\r\n// #endregion';
    expect(embed('a.ts#a-b', source)).toBe(page('a.ts#a-b', '```ts\n1\n3\n```'));
  });

  it('names the language after the file where the block names none', () => {
    expect(embedExamples(page('a.xml', '```\n```'), () => '<a/>')).toBe(page('a.xml', '```xml\n<a/>\n```'));
  });

  it('lengthens the fence around code that holds one, and then changes nothing more', () => {
    const once = embed('a.ts', '```');
    expect(once).toBe(page('a.ts', '````ts\n```\n````'));
    expect(embedExamples(once, () => '```')).toBe(once);
  });

  it('leaves a marker that is shown inside a block', () => {
    const shown = `\`\`\`\`md\n${page('a.ts')}\`\`\`\`\n`;
    expect(embedExamples(shown, () => 'fresh')).toBe(shown);
  });

  it('refuses a missing or unbalanced region', () => {
    expect(() => embed('a.ts#r', 'a')).toThrowError('a.ts has no code in a region "r".');
    expect(() => embed('a.ts#r', '// #region r\na')).toThrowError(/does not end the region "r"/);
    expect(() => embed('a.ts', 'a\n// #endregion')).toThrowError(/has not begun/);
  });

  it('refuses a marker that is malformed or has no closed block after it', () => {
    expect(() => embed('a.ts # r', 'a')).toThrowError(/^Line 3: write/);
    expect(() => embedExamples(page('a.ts', 'Text'), () => 'a')).toThrowError(/^Line 3: put a fenced block/);
    expect(() => embedExamples(page('a.ts', '```ts'), () => 'a')).toThrowError(/^Line 5: .* not closed/);
  });
});
