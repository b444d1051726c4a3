import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path/posix';
import { globSync } from 'tinyglobby';
import ts from 'typescript';

/** The first circle of imports among some files, as the way round it. */
function circleIn(imports: Map<string, string[]>) {
  const cleared = new Set<string>();
  const search = (file: string, way: string[]): string[] | undefined => {
    if (way.includes(file)) return [...way.slice(way.indexOf(file)), file];
    if (cleared.has(file)) return undefined;
    for (const imported of imports.get(file) ?? []) {
      const circle = search(imported, [...way, file]);
      if (circle) return circle;
    }
    cleared.add(file);
    return undefined;
  };
  return [...imports.keys()].map((file) => search(file, [])).find(Boolean);
}

function importsOf(file: string) {
  const names = ts.preProcessFile(readFileSync(file, 'utf8')).importedFiles.map(({ fileName }) => fileName);
  return names.filter((name) => name.startsWith('.')).map((name) => `${join(dirname(file), name)}.ts`);
}

// ESLint's rule against circles passes over imports of types.
describe("the library's files", () => {
  it('form no circle, even through their types', () => {
    const files = globSync('projects/ngx-rulebook/**/*.ts', { ignore: ['**/*.spec.ts', '**/spec-support/**'] });
    const imports = new Map(files.map((file) => [file, importsOf(file)]));
    expect([...imports.values()].flat().filter((file) => !imports.has(file))).toEqual([]);
    expect(circleIn(imports)).toBeUndefined();
  });

  it('would be found in one', () => {
    expect(circleIn(new Map(Object.entries({ a: ['b'], b: ['c'], c: ['b'] })))).toEqual(['b', 'c', 'b']);
  });
});
