import { ChangeDetectionStrategy, Component, Injector, inject, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { bindRules } from 'ngx-rulebook';
import { checkAsync, max, required, rules } from 'ngx-rulebook/core';
import { itEndsWithItsOwner } from '../spec-support/answers/destroyed-owner';
import { itEndsInAVerdict } from '../spec-support/answers/faulty-rules';
import { itFollowsSignals } from '../spec-support/answers/following';
import { newOwner, turns, useQuietApplication, withInjector, withoutInjector } from '../spec-support/answers/form-kind';
import { itHoldsRowsBack } from '../spec-support/answers/holding';
import { ROWS, itRendersOnceForEachAnswer, rowRules } from '../spec-support/answers/renders';
import { fb } from '../spec-support/forms';
import { elapse, fakeServer } from '../spec-support/time';

for (const [name, formOf] of Object.entries({ 'an injector': withInjector, 'no injector': withoutInjector })) {
  describe(`a reactive form with ${name}`, () => {
    useQuietApplication();
    itFollowsSignals(formOf);
    itHoldsRowsBack(formOf);
    itEndsInAVerdict(formOf);
  });
}

describe('a changed signal reaches a control that nobody asks the binding about', () => {
  useQuietApplication();

  function limited(injector?: Injector) {
    const [control, stock] = [fb.control(5), signal(9)];
    bindRules(control, max(stock), { injector });
    TestBed.tick();
    stock.set(4);
    return control;
  }

  it('before the page is next drawn, with an injector', () => {
    const control = limited(newOwner());
    TestBed.tick();
    expect(control.status).toBe('INVALID');
  });

  it('in the next task, without one', async () => {
    const control = limited();
    await elapse(0);
    expect(control.status).toBe('INVALID');
  });
});

@Component({ template: '', changeDetection: ChangeDetectionStrategy.OnPush })
class Owner {
  readonly injector = inject(Injector);
}

describe('a reactive form whose injector is destroyed', () => {
  useQuietApplication();
  itEndsWithItsOwner(withInjector);

  const destroyed: Record<string, () => Injector> = {
    'an injector': () => {
      const owner = newOwner();
      owner.destroy();
      return owner;
    },
    "an injector's parent": () => {
      const parent = newOwner();
      const child = Injector.create({ providers: [], parent });
      parent.destroy();
      return child;
    },
    'a component': () => {
      const fixture = TestBed.createComponent(Owner);
      fixture.destroy();
      return fixture.componentInstance.injector;
    },
  };

  for (const [name, injectorOf] of Object.entries(destroyed)) {
    it(`gets a binding that has ended, if ${name} was destroyed beforehand`, async () => {
      const server = fakeServer();
      const form = fb.group({ name: '', vat: 'a' });
      const rule = rules({ name: required(), vat: checkAsync('known', server.ask) });
      const validation = bindRules(form, rule, { injector: injectorOf() });
      await turns(2, 250);
      expect([form.status, validation.results(), server.asked()]).toEqual(['VALID', [], []]);
      await expectAsync(validation.submit(() => 'sent')).toBeRejectedWithError(/destroyed/);
    });
  }
});

@Component({
  template: `
    @for (row of rows; track row) {
      <p>{{ row.pending() ? 'pending' : 'checked' }}</p>
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class Rows {
  readonly form = fb.group({ rows: fb.array(ROWS.map((row) => fb.group(row))) });
  readonly rows = this.form.controls.rows.controls.map((row) => bindRules(row, rowRules));
  readonly validation = bindRules(this.form, rules({ rows: required() }));
}

describe('a reactive form of 200 rows, each with a binding and an async rule', () => {
  itRendersOnceForEachAnswer(Rows);
});
