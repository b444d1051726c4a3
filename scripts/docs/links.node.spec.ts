import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { globSync } from 'tinyglobby';

/** A page without its fenced code, where brackets make no link and a `#` makes no heading. */
const proseOf = (page: string): string => readFileSync(page, 'utf8').replace(/^(`{3,})[^]*?^\1/gm, '');

/** The anchors that GitHub makes of a page's headings. */
function anchorsOf(page: string): string[] {
  return Array.from(proseOf(page).matchAll(/^#+ (.+)/gm), ([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\d _-]/gu, '')
      .replaceAll(' ', '-'),
  );
}

function relativeLinksOf(page: string): string[] {
  const links = Array.from(proseOf(page).matchAll(/\]\(([^)\s]+)\)/g), ([, link]) => link);
  return links.filter((link) => !/^https?:/.test(link));
}

function resolves(link: string, page: string): boolean {
  const [path, anchor] = link.split('#');
  const target = path ? join(dirname(page), path) : page;
  return existsSync(target) && (!anchor || anchorsOf(target).includes(anchor));
}

describe('the manual', () => {
  it('links only to files and headings that exist', () => {
    const broken = globSync(['README.md', 'docs/*.md']).flatMap((page) =>
      relativeLinksOf(page)
        .filter((link) => !resolves(link, page))
        .map((link) => `${page}: ${link}`),
    );
    expect(broken).toEqual([]);
  });
});
