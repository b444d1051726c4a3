import { ChangeDetectionStrategy, Component, Injector, effect, signal, untracked } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { type FieldTree, applyEach, form } from '@angular/forms/signals';
import { each, required, rules, when } from 'ngx-rulebook/core';
import { applyRules, validationOf } from 'ngx-rulebook/signals';
import { itEndsWithItsOwner } from '../src/spec-support/answers/destroyed-owner';
import { itEndsInAVerdict } from '../src/spec-support/answers/faulty-rules';
import { itFollowsSignals } from '../src/spec-support/answers/following';
import { type FormKind, newOwner, useQuietApplication } from '../src/spec-support/answers/form-kind';
import { itHoldsRowsBack } from '../src/spec-support/answers/holding';
import { ROWS, itRendersOnceForEachAnswer, rowRules } from '../src/spec-support/answers/renders';
import { ruled } from './spec-support/forms';

const signalForm: FormKind = (value, rule, injector = newOwner()) => {
  const tree = form(
    signal(value),
    (path) => {
      applyRules(path, rule as never);
    },
    { injector },
  );
  const fieldAt = (path: string) =>
    path.split('.').reduce<object>((above, key) => Reflect.get(above, key) as object, tree) as FieldTree<unknown>;
  return {
    validation: validationOf(tree),
    set(path, next) {
      fieldAt(path)().value.set(next);
    },
    onStatus(listener) {
      const hear = () => {
        tree().pending();
        untracked(listener);
      };
      effect(hear, { injector: TestBed.inject(Injector) });
    },
  };
};

describe('a signal form', () => {
  useQuietApplication();
  itFollowsSignals(signalForm);
  itHoldsRowsBack(signalForm);
  itEndsInAVerdict(signalForm);

  it('tells each of 1,000 rows, and the form, once when one checkbox changes their errors', () => {
    const value = { isStrict: false, rows: Array.from({ length: 1000 }, () => ({ note: '' })) };
    const isStrict = (_: unknown, { root }: { root: unknown }) => (root as typeof value).isStrict;
    const { form, owner } = ruled(value, rules({ rows: each(rules({ note: when(isStrict, required()) })) }));
    const heard = [form, ...value.rows.map((_, index) => form.rows[index].note)].map((field) => {
      const verdicts: boolean[] = [];
      effect(() => verdicts.push(field().valid()), { injector: owner });
      return verdicts;
    });
    TestBed.tick();
    form.isStrict().value.set(true);
    TestBed.tick();
    expect(new Set(heard.map(String))).toEqual(new Set(['true,false']));
  });
});

describe('a signal form whose injector is destroyed', () => {
  useQuietApplication();
  itEndsWithItsOwner(signalForm);
});

@Component({
  template: `
    @for (row of form.rows; track row) {
      <p>{{ row.sku().pending() ? 'pending' : 'checked' }}</p>
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class Rows {
  readonly form = form(signal({ rows: ROWS.map((row) => ({ ...row })) }), (path) => {
    applyRules(path, rules({ rows: required() }));
    applyEach(path.rows, (row) => {
      applyRules(row, rowRules);
    });
  });
  readonly validation = validationOf(this.form);
}

describe('a signal form of 200 rows, each with its own applyRules and an async rule', () => {
  itRendersOnceForEachAnswer(Rows);
});
