import { fileURLToPath } from 'node:url';
import ts from 'typescript';

const SAMPLE = fileURLToPath(new URL('sample.ts', import.meta.url)).replaceAll('\\', '/');

/** Type-checks a source text that stands in this folder, and gives its errors and the work that they took. */
function compile(text: string): { messages: string[]; instantiations: number } {
  const options = {
    strict: true,
    noEmit: true,
    types: [],
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.Preserve,
  };
  const host = ts.createCompilerHost(options);
  const readFile = host.readFile.bind(host);
  host.readFile = (file) => (file === SAMPLE ? `import * as rb from '../public-api';\n${text}` : readFile(file));
  const program = ts.createProgram([SAMPLE], options, host);
  const diagnostics = program.getSemanticDiagnostics(program.getSourceFile(SAMPLE));
  return {
    messages: diagnostics.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n')),
    instantiations: program.getInstantiationCount(),
  };
}

describe('the compiler', () => {
  it('names the mistake in a rule tree', () => {
    const { messages } = compile(`
      interface Person { name: string; age: number }
      rb.rules<Person>({ nane: rb.required() });
      rb.rules<Person>({ age: rb.email() });
      rb.rules<Person>({ age: [rb.required(), rb.email()] });
      rb.rules<Person>({ name: rb.sameAs('nane') });
      rb.rules<Person>({ name: rb.required });
      rb.ruleBuilder<Person>().ruleFor('age').email();
    `);

    expect(messages).toEqual([
      jasmine.stringMatching(/'nane' does not exist in type .*name\?.*age\?/),
      jasmine.stringContaining("Type 'number' is not assignable to type 'string"),
      jasmine.stringContaining("Type 'number' is not assignable to type 'string"),
      jasmine.stringMatching(/'"nane"' is not assignable to parameter of type .*"name" \| "age"/),
      jasmine.stringMatching(/is not assignable to type 'RuleLike<string, Person>/),
      jasmine.stringContaining('This rule does not fit the type of the field'),
    ]);
  });

  it('checks a model of 200 fields with little work', () => {
    const fields = Array.from({ length: 200 }, (_, index) => `field${index}`);
    const model = fields.map((field, index) => `${field}: ${index % 2 ? 'number' : 'string | null'}`);
    const rules = fields.map((field, index) =>
      index % 2
        ? `${field}: [rb.required(), rb.max(({ parent }) => parent.field1)]`
        : `${field}: [rb.maxLength(9), rb.when((_, { parent }) => parent.field1 > 0, rb.sameAs('field0'))]`,
    );

    const { messages, instantiations } = compile(
      `interface Model { ${model.join()} } rb.rules<Model>({ ${rules.join()} });`,
    );

    expect(messages).toEqual([]);
    expect(instantiations).toBeLessThan(10_000);
  });
});
