import { runInProject } from './project';

describe('a form with messages, rendered on a server', () => {
  it('needs no browser global, and shares nothing between requests', () => {
    const { stdout, stderr } = runInProject(`
      import '@angular/compiler';
      import { Component, inject } from '@angular/core';
      import { NonNullableFormBuilder, ReactiveFormsModule } from '@angular/forms';
      import { bootstrapApplication } from '@angular/platform-browser';
      import { provideServerRendering, renderApplication } from '@angular/platform-server';
      import { RulebookModule, bindRules, provideRulebook } from 'ngx-rulebook';
      import { required, rules } from 'ngx-rulebook/core';

      const signupRules = rules({ name: required() });
      const template = \`<form [formGroup]="form"><rb-summary [for]="validation" />
        <label>Name <input formControlName="name" /></label><rb-results for="name" /></form>\`;

      function render(name, messages) {
        const Page = Component({ selector: 'app-page', imports: [ReactiveFormsModule, RulebookModule], template })(
          class {
            form = inject(NonNullableFormBuilder).group({ name });
            validation = bindRules(this.form, signupRules);
            done = this.validation.submit(() => {});
          },
        );
        const providers = [provideServerRendering(), provideRulebook({ messages })];
        const bootstrap = (context) => bootstrapApplication(Page, { providers }, context);
        return renderApplication(bootstrap, { document: '<app-page></app-page>' });
      }

      const pages = [await render(''), await render('', { required: 'Bitte ausfüllen.' }), await render('given')];
      console.log(JSON.stringify([...pages, await render('')]));
    `);

    expect(stderr).toBe('');
    const [english, german, valid, englishAgain] = JSON.parse(stdout.slice(stdout.indexOf('["'))) as string[];
    expect(english).toMatch(/<input[^>]* aria-invalid="true" aria-required="true" aria-describedby="rb-ng-0"/);
    expect(english).toMatch(/<rb-results[^>]* id="rb-ng-0".*This field is required\./);
    expect(english).toContain('Name: This field is required.');
    expect(german).toContain('Bitte ausfüllen.');
    expect(valid).not.toMatch(/aria-invalid|is required/);
    expect(withoutComponentIds(englishAgain)).toBe(withoutComponentIds(english));
  });
});

/** Angular numbers the components that it compiles at run time. */
function withoutComponentIds(page: string) {
  return page.replace(/ng-c\d+/g, '');
}
