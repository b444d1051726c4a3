import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { ReactiveFormsModule, Validators } from '@angular/forms';
import { RulebookModule, bindRules } from 'ngx-rulebook';
import { Severity, check, maxLength, required, rules, when } from 'ngx-rulebook/core';
import { fb } from '../spec-support/forms';
import { describeInBothModes, render } from '../spec-support/page';

interface Profile {
  name: string;
  city: string;
  isCompany: boolean;
  vatId: string;
  plan: string;
  homeTown?: string;
}

const profileRules = rules<Profile>(
  {
    name: [required(), maxLength(6, { severity: Severity.Warning })],
    city: required(),
    vatId: when((_, { parent }) => parent.isCompany, required()),
    plan: required(),
    homeTown: when((_, { parent }) => parent.city === 'Abroad', required()),
  },
  check('differ', ({ name, city }) => !name || name !== city, { message: 'A name is not a city.' }),
);

@Component({
  imports: [ReactiveFormsModule, RulebookModule],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <form [formGroup]="form" (ngSubmit)="validation.submit(save)">
      @if (hasSummary()) {
        <rb-summary [for]="validation" />
      }
      <label for="city">{{ cityLabel() }} <span aria-hidden="true">(required)</span></label>
      <input id="city" formControlName="city" aria-describedby="hint" /> <rb-results id="city-results" for="city" />
      @if (hasName()) {
        <label>Full name: * <input id="name" formControlName="name" /> <rb-results for="name" /></label>
      }
      <input id="company" type="checkbox" formControlName="isCompany" />
      <span id="vat-label">VAT ID</span>
      <input id="vat" formControlName="vatId" aria-labelledby="vat-label" /> <rb-results for="vatId" />
      <fieldset>
        <legend>Plan</legend>
        <label><input id="plan" type="radio" formControlName="plan" value="free" /> Free</label>
      </fieldset>
      <div formGroupName="extra"><input id="note" formControlName="note" aria-label="Note" /></div>
    </form>
  `,
})
class ProfileForm {
  readonly hasSummary = signal(true);
  readonly hasName = signal(true);
  readonly cityLabel = signal('City');
  readonly form = fb.group({
    name: '',
    city: '',
    isCompany: false,
    vatId: '',
    plan: 'free',
    extra: fb.group({ note: fb.control('', { updateOn: 'blur', validators: Validators.maxLength(5) }) }),
  });
  readonly validation = bindRules(this.form, profileRules);
  readonly save = jasmine.createSpy('save');
}

async function open(value = {}) {
  const page = await render(ProfileForm);
  page.host.form.patchValue(value);
  const submit = async () => {
    await page.submit();
    await page.host.validation.submit(page.host.save);
    await page.stable();
  };
  const { form, validation, save, hasSummary, hasName, cityLabel } = page.host;
  return { ...page, form, validation, save, hasSummary, hasName, cityLabel, submit, summary: await page.summary() };
}

const VALID = { name: 'Short', city: 'Bern' };

describeInBothModes('<rb-summary>', () => {
  it('is empty until a submit, and then follows the screen and takes the focus', async () => {
    const { summary, submit } = await open();
    expect([await summary.getTitle(), await summary.getMessages()]).toEqual([null, []]);
    await submit();
    expect(await summary.getMessages()).toEqual([
      'City: This field is required.',
      'Full name: This field is required.',
    ]);
    expect([await summary.getTitle(), await summary.isFocused()]).toEqual(['There is a problem', true]);
  });

  it('leaves the focus to the first invalid input on screen when there is no summary', async () => {
    const { hasSummary, stable, submit } = await open();
    hasSummary.set(false);
    await stable();
    await submit();
    expect(document.activeElement?.id).toBe('city');
  });

  it('links to each field, and drops a line when its field is mended', async () => {
    const { summary, submit, type } = await open();
    await submit();
    await summary.clickMessage(/Full name/);
    expect(document.activeElement?.id).toBe('name');
    await type('#name', 'Short');
    expect(await summary.getMessages()).toEqual(['City: This field is required.']);
    await expectAsync(summary.clickMessage(/Full name/)).toBeRejectedWithError(/no link/);
  });

  it("finds labels of every kind, and lists Angular's own errors", async () => {
    const { summary, submit } = await open({ ...VALID, isCompany: true, plan: '', extra: { note: 'Too long.' } });
    await submit();
    expect(await summary.getMessages()).toEqual([
      'VAT ID: This field is required.',
      'Plan: This field is required.',
      'Note: Enter at most 5 characters.',
    ]);
  });

  it('follows a label that changes', async () => {
    const { cityLabel, submit, stable, text } = await open({ name: 'Short' });
    await submit();
    cityLabel.set('Stadt');
    await stable();
    expect(text('rb-summary li')).toBe('Stadt: This field is required.');
  });

  it("lists the whole form's failure, and that of a field with no control", async () => {
    const { summary, submit } = await open({ name: 'Abroad', city: 'Abroad' });
    await submit();
    expect(await summary.getMessages()).toEqual(['A name is not a city.', 'Home town: This field is required.']);
  });

  it('lists a warning, and lets the submit go ahead', async () => {
    const { summary, submit, save, messages } = await open({ ...VALID, name: 'Rather long' });
    await submit();
    expect([await summary.getTitle(), await messages('name')]).toEqual([
      'Please note',
      ['Enter at most 6 characters.'],
    ]);
    expect(save).toHaveBeenCalled();
  });

  it("shows a server's errors at once: a field's there, and the form's in the summary", async () => {
    const { validation, summary, stable, text } = await open({ city: 'Bern' });
    validation.setServerErrors({ errors: { City: ['No deliveries.'], '': ['Closed today.'], Extra: ['Not today.'] } });
    await stable();
    expect(text('#city-results')).toBe('No deliveries.');
    expect(await summary.getMessages()).toEqual(['City: No deliveries.', 'Extra: Not today.', 'Closed today.']);
  });

  it('keeps a server error that was set before its input was drawn', async () => {
    const { validation, hasName, stable, messages, type } = await open(VALID);
    hasName.set(false);
    await stable();
    validation.setServerErrors({ errors: { name: ['Taken.'] } });
    hasName.set(true);
    expect(await messages('name')).toEqual(['Taken.']);
    await type('#name', 'Other');
    expect(await messages('name')).toEqual([]);
  });

  it('shows nothing after a reset', async () => {
    const { form, submit, stable, root } = await open();
    await submit();
    form.reset();
    await stable();
    expect(root.querySelectorAll('.rb-result, [aria-invalid]').length).toBe(0);
  });
});

describe('<rb-summary>', () => {
  it('names a group, and tells fields with one label apart, by their legends', async () => {
    @Component({
      imports: [ReactiveFormsModule, RulebookModule],
      template: `
        <rb-summary [for]="validation"
          ><ng-template let-text let-label="label">{{ label }}/{{ text }}</ng-template></rb-summary
        >
        <fieldset [formGroup]="form.controls.places">
          <legend>Addresses</legend>
          @for (name of ['home', 'work']; track name) {
            <fieldset>
              <legend>At {{ name }}</legend>
              <label>Street <input [formControlName]="name" /></label>
            </fieldset>
          }
        </fieldset>
      `,
    })
    class Places {
      readonly form = fb.group({ places: fb.group({ home: '', work: '' }) });
      readonly never = check('never', () => false, { message: 'No.' });
      readonly validation = bindRules(
        this.form,
        rules({ places: rules({ home: this.never, work: this.never }, this.never) }),
      );
    }
    const page = await render(Places);
    await page.host.validation.submit(() => undefined);
    expect(await (await page.summary()).getMessages()).toEqual([
      'Addresses/No.',
      'At home, Street/No.',
      'At work, Street/No.',
    ]);
  });
});

describeInBothModes('an input of a bound form', () => {
  it('is required at once when a box says so, but shows its message only on blur', async () => {
    const { form, find, stable, blur, messages } = await open(VALID);
    expect(find('#vat').ariaRequired).toBeNull();
    find('#company').click();
    await stable();
    expect([form.valid, find('#vat').ariaRequired, await messages('vatId')]).toEqual([false, 'true', []]);
    await blur('#vat');
    expect(await messages('vatId')).toEqual(['This field is required.']);
    find('#company').click();
    await stable();
    expect([find('#vat').ariaRequired, find('#vat').getAttribute('aria-describedby')]).toEqual([null, null]);
  });

  it('is invalid while its error shows, and described by its hint and its message', async () => {
    const { find, blur, type } = await open();
    const aria = () => [find('#city').ariaInvalid, find('#city').getAttribute('aria-describedby')];
    expect(aria()).toEqual([null, 'hint']);
    await blur('#city');
    expect(aria()).toEqual(['true', 'hint city-results']);
    await type('#city', 'Bern');
    expect(aria()).toEqual([null, 'hint']);
  });

  it('shows its message when it is marked without an event', async () => {
    const { form, stable, text } = await open();
    await stable();
    form.markAllAsTouched({ emitEvent: false });
    await stable();
    expect(text('#city-results')).toBe('This field is required.');
  });

  it("sends the text of an updateOn: 'blur' field that the user has not left", async () => {
    const { form, type, submit, save } = await open(VALID);
    await type('#note', 'Typed');
    expect(form.value.extra?.note).toBe('');
    await submit();
    expect(save).toHaveBeenCalledWith(jasmine.objectContaining({ extra: { note: 'Typed' } }));
  });
});
