import { ChangeDetectionStrategy, Component, LOCALE_ID } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { FormControl } from '@angular/forms';
import { clearTranslations, loadTranslations } from '@angular/localize';
import { TranslocoService, TranslocoTestingModule } from '@jsverse/transloco';
import { RuleResults, withRules } from 'ngx-rulebook';
import { max } from 'ngx-rulebook/core';
import { fr } from 'ngx-rulebook/locales';
import { render } from '../../projects/ngx-rulebook/src/spec-support/page';
import { language, providers, switchable } from './language';
import { inGerman, withLocalize, withTransloco } from './translation';

@Component({
  imports: [RuleResults],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: '<rb-results [for]="amount" />',
})
class Amount {
  readonly amount = new FormControl(2000, withRules(max(1234.5)));

  constructor() {
    this.amount.markAsTouched();
  }
}

const TEMPLATE = 'Geben Sie höchstens {max} ein.';
const GERMAN = 'Geben Sie höchstens 1.234,5 ein.';

describe('the translation examples', () => {
  afterEach(clearTranslations);

  it('take a language', async () => {
    TestBed.configureTestingModule({ providers });
    expect((await render(Amount)).text('rb-results')).toBe(GERMAN);
  });

  it('follow a signal of a language', async () => {
    TestBed.configureTestingModule({ providers: [switchable] });
    const page = await render(Amount);
    expect(page.text('rb-results')).toBe('Enter 1234.5 or less.');
    language.set(fr);
    await page.stable();
    expect(page.text('rb-results')).toMatch(/^Saisissez au plus 1\s234,5\.$/);
  });

  it('take a plain catalog', async () => {
    TestBed.configureTestingModule({ providers: [inGerman()] });
    expect((await render(Amount)).text('rb-results')).toBe(GERMAN);
  });

  it('take $localize', async () => {
    loadTranslations({ 'rule.max': TEMPLATE, 'rule.required': 'Bitte ausfüllen.' });
    TestBed.configureTestingModule({ providers: [withLocalize(), { provide: LOCALE_ID, useValue: 'de' }] });
    expect((await render(Amount)).text('rb-results')).toBe(GERMAN);
  });

  it('follow Transloco', async () => {
    const langs = { en: { rules: { max: 'At most {max}.' } }, de: { rules: { max: TEMPLATE } } };
    const translocoConfig = { availableLangs: ['en', 'de'], defaultLang: 'en', reRenderOnLangChange: true };
    TestBed.configureTestingModule({
      imports: [TranslocoTestingModule.forRoot({ langs, translocoConfig })],
      providers: [withTransloco()],
    });
    const page = await render(Amount);
    expect(page.text('rb-results')).toBe('At most 1,234.5.');
    TestBed.inject(TranslocoService).setActiveLang('de');
    await page.stable();
    expect(page.text('rb-results')).toBe(GERMAN);
  });
});
