import { HttpErrorResponse } from '@angular/common/http';
import { Component, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { FormControl, ReactiveFormsModule, type ValidationErrors, Validators } from '@angular/forms';
import { type RulebookConfig, RulebookModule, bindRules, provideRulebook } from 'ngx-rulebook';
import {
  type Language,
  assertValid,
  check,
  checkAsync,
  max,
  minLength,
  required,
  rules,
  toProblemDetails,
  validate,
} from 'ngx-rulebook/core';
import { de, fr } from 'ngx-rulebook/locales';
import { throwError } from 'rxjs';
import { type AnyRule, throwing } from '../../core/spec-support/failures';
import { fb } from '../spec-support/forms';
import { render, until } from '../spec-support/page';

const TEMPLATE = `
  <form [formGroup]="form">
    <rb-summary [for]="validation" />
    <label>Name <input formControlName="name" /></label> <rb-results for="name" />
  </form>
`;

let rule: AnyRule;

@Component({ imports: [ReactiveFormsModule, RulebookModule], template: TEMPLATE })
class Page {
  readonly form = fb.group({ name: new FormControl<unknown>('') });
  readonly validation = bindRules(this.form, rules({ name: rule }));
}

@Component({
  selector: 'app-inner',
  imports: [ReactiveFormsModule, RulebookModule],
  providers: [provideRulebook({ showWhen: 'always' })],
  template: TEMPLATE,
})
class PageWithSettings extends Page {}

const REQUIRED = 'This field is required.';

async function open(nameRule: AnyRule, config: RulebookConfig = { language: de }) {
  rule = nameRule;
  TestBed.configureTestingModule({ providers: [provideRulebook({ showWhen: 'always', ...config })] });
  const page = await render(Page);
  const { form, validation } = page.host;
  const shown = async () => {
    await page.stable();
    return page.messages('name');
  };
  return {
    ...page,
    shown,
    set: (value: unknown) => {
      form.controls.name.setValue(value);
      return shown();
    },
    fail: (errors: ValidationErrors) => {
      form.controls.name.setErrors(errors);
      return shown();
    },
    submit: async (action: () => unknown = () => null) => {
      await validation.submit(action);
      return shown();
    },
  };
}

const refusal = (error: unknown) => () => throwError(() => new HttpErrorResponse({ status: 422, error }));

describe('a language in the settings', () => {
  it('words the messages, the summary and the severities', async () => {
    const page = await open(required());
    expect(await page.submit()).toEqual(['Füllen Sie dieses Feld aus.']);
    expect(await page.lines()).toEqual(['Name: Füllen Sie dieses Feld aus.']);
    expect(page.text('h2')).toBe('Es gibt ein Problem');
    expect(page.find('rb-results .rb-icon').ariaLabel).toBe('Fehler');
  });

  it('follows a signal, back to English too, and runs no rule again', async () => {
    const language = signal<Language | undefined>(de);
    const test = jasmine.createSpy().and.returnValue(true);
    const page = await open([max(0.5), check('spy', test)], { language });
    expect(await page.set(1)).toEqual(['Geben Sie höchstens 0,5 ein.']);
    test.calls.reset();
    language.set(fr);
    expect(await page.shown()).toEqual(['Saisissez au plus 0,5.']);
    language.set(undefined);
    expect(await page.shown()).toEqual(['Enter 0.5 or less.']);
    expect(test).not.toHaveBeenCalled();
  });

  it('gives way to `locale` for numbers', async () => {
    const page = await open(max(0.5), { language: de, locale: 'de-CH' });
    expect(await page.set(1)).toEqual(['Geben Sie höchstens 0.5 ein.']);
  });

  it("leaves a rule's own message, and gives way to `messages`", async () => {
    const all = [required({ name: 'own', message: REQUIRED }), required({ name: 'both', message: 'No.' }), required()];
    const page = await open(all, { language: de, messages: { both: 'Nein.', required: 'Pflichtfeld.' } });
    expect(await page.shown()).toEqual([REQUIRED, 'Nein.', 'Pflichtfeld.']);
  });

  it('counts the items of a list', async () => {
    expect(await (await open(minLength(2))).set(['a'])).toEqual(['Geben Sie mindestens 2 Einträge ein.']);
  });

  it('words the pending mark and the offer to try again', async () => {
    let breakDown: ((cause: unknown) => void) | undefined;
    spyOn(console, 'error');
    spyOn(console, 'warn');
    const ask = () => new Promise<boolean>((_, reject) => (breakDown = reject));
    const opening = open(checkAsync('free', ask, { debounceMs: 0 }));
    await until(() => !!breakDown && !!document.querySelector('.rb-pending'));
    expect(document.querySelector('.rb-pending')?.textContent).toBe('Wird geprüft…');
    breakDown?.(new Error('Offline.'));
    const page = await opening;
    await until(() => !!page.root.querySelector('.rb-retry'));
    expect(await page.shown()).toEqual(['Dieser Wert konnte nicht geprüft werden. Versuchen Sie es erneut.']);
    expect(page.text('.rb-retry')).toBe('Erneut versuchen');
  });

  it("words the errors of Angular's validators and of UI kits, but not a validator's own message", async () => {
    const page = await open([]);
    const tooLong = Validators.maxLength(1)(new FormControl('ab')) ?? {};
    expect(await page.fail(tooLong)).toEqual(['Geben Sie höchstens 1 Zeichen ein.']);
    expect(await page.fail({ odd: true })).toEqual(['Dieser Wert ist ungültig.']);
    expect(await page.fail({ matDatepickerMin: { min: new Date(2030, 2, 15) } })).toEqual([
      'Geben Sie ein Datum ab dem 15.03.2030 ein.',
    ]);
    expect(await page.fail({ matTimepickerMax: { max: new Date(2030, 2, 15, 17, 30) } })).toEqual([
      'Geben Sie eine Uhrzeit bis 17:30 ein.',
    ]);
    expect(await page.fail({ required: REQUIRED })).toEqual([REQUIRED]);
    expect(await page.fail({ required: { message: REQUIRED } })).toEqual([REQUIRED]);
  });

  it("leaves a server's text, and words what stands in for a missing one", async () => {
    const page = await open([]);
    const errors = [
      { pointer: '/name', detail: REQUIRED, rule: 'required' },
      { pointer: '/name', detail: '' },
    ];
    expect(await page.submit(refusal({ errors }))).toEqual([REQUIRED, 'Dieser Wert ist ungültig.']);
  });

  it('words the defaults of rules that refuse inside the action', async () => {
    const page = await open([]);
    const stricter = rules({ name: [max(0.5), max(0, { message: REQUIRED })] });
    expect(await page.submit(() => assertValid(stricter, { name: 1 }))).toEqual([
      'Geben Sie höchstens 0,5 ein.',
      REQUIRED,
    ]);
  });

  it('lets the user submit again when a server says, in any language, that it could not check', async () => {
    const page = await open([]);
    const report = validate(rules({ name: throwing() }), {});
    expect(await page.submit(refusal(toProblemDetails(report, { language: fr })))).toEqual([
      'Cette valeur n’a pas pu être vérifiée. Réessayez.',
    ]);
    const save = jasmine.createSpy();
    expect(await page.submit(save)).toEqual([]);
    expect(save).toHaveBeenCalled();
  });

  it('is kept by a component that has other settings of its own', async () => {
    rule = required();
    TestBed.configureTestingModule({ providers: [provideRulebook({ language: fr })] });
    expect(await (await render(PageWithSettings)).messages('name')).toEqual(['Ce champ est obligatoire.']);
  });
});
