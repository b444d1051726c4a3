import { computed, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import * as ng from '@angular/forms/signals';
import * as r from 'ngx-rulebook/core';
import { applyRules, validationOf } from 'ngx-rulebook/signals';
import { listed, runLog } from '../src/spec-support/forms';
import { settle } from '../src/spec-support/time';
import { formWith, kinds, maybe, ruled } from './spec-support/forms';

const isRequired = r.required();

describe('applyRules', () => {
  it("makes each blocking failure an error with the rule's name, parameters and message", () => {
    const { form, validation } = ruled(
      { name: 'Al', note: 'long' },
      r.rules({ name: r.minLength(3), note: r.maxLength(2, { severity: 'Warning' }) }),
    );
    expect(form.name().errors()).toEqual([
      jasmine.objectContaining({ kind: 'minlength', requiredLength: 3, message: 'Enter at least 3 characters.' }),
    ]);
    expect([kinds(form.note), listed(validation.warnings())]).toEqual([[], ['note:maxlength']]);
    form.name().value.set('Ada');
    expect([form().valid(), validation.isValid()]).toEqual([true, true]);
  });

  it('runs a rule again only when a field or a signal that it read has changed', () => {
    const { counted, take } = runLog();
    const limit = signal(5);
    const { form } = ruled(
      { a: 1, b: 2, c: 3 },
      r.rules({
        a: counted<number, { b: number }>('belowB', (a, { parent }) => a < parent.b),
        c: counted<number, unknown>('belowLimit', (c) => c < limit()),
      }),
    );
    expect([form().valid(), take()]).toEqual([true, ['belowB', 'belowLimit']]);
    form.b().value.set(0);
    expect([kinds(form.a), take()]).toEqual([['belowB'], ['belowB']]);
    limit.set(1);
    expect([kinds(form.c), take()]).toEqual([['belowLimit'], ['belowLimit']]);
  });

  it('lets a rule write a signal, or the model', async () => {
    const runs = signal(0);
    const made = ruled(
      { a: '', b: 'x' },
      r.rules({
        a: r.check('clears', (a) => {
          runs.update((count) => count + 1);
          if (a) made.form.b().value.set('');
          return true;
        }),
        b: isRequired,
      }),
    );
    const isValid = computed(() => made.form().valid());
    expect([isValid(), runs()]).toEqual([true, 1]);
    made.form.a().value.set('x');
    TestBed.tick();
    await settle();
    expect([isValid(), kinds(made.form.b)]).toEqual([false, ['required']]);
  });

  it('marks a field as required for as long as its `when` holds, and sets no length', () => {
    const { form } = ruled(
      { isCompany: false, vatId: '' },
      r.rules({
        vatId: [r.when<string, { isCompany: boolean }>((_, c) => c.parent.isCompany, isRequired), r.maxLength(9)],
      }),
    );
    expect(form.vatId().required()).toBeFalse();
    form.isCompany().value.set(true);
    expect([form.vatId().required(), form.vatId().maxLength?.()]).toEqual([true, undefined]);
  });

  it('takes tags', () => {
    const rule = r.rules<{ a: string; b: string }>({ a: r.required({ tags: ['x'] }), b: r.required({ tags: ['y'] }) });
    const { form } = formWith({ a: '', b: '' }, (path) => {
      applyRules(path, rule, { tags: ['y'] });
    });
    expect([kinds(form.a), kinds(form.b)]).toEqual([[], ['required']]);
  });

  it("stands beside Angular's own validators", () => {
    const { form, validation } = ruled({ name: 'x' }, r.rules({ name: r.maxLength(3) }), (path) => {
      ng.minLength(path.name, 2);
    });
    expect([kinds(form.name), validation.isValid(), validation.errors()]).toEqual([['minLength'], false, []]);
  });

  describe('where a field is missing', () => {
    const deep = r.rules({ order: r.rules({ address: r.rules({ zip: isRequired }) }) });
    interface Order {
      address?: { zip?: string } | null;
    }

    it('fails on the nearest field, and follows as the value fills', () => {
      const { form, model } = ruled<{ order?: Order | null }>({}, deep);
      const holders = () =>
        form()
          .errorSummary()
          .map(({ kind, fieldTree }) => `${fieldTree().name().split('.').slice(2).join('.')}:${kind}`);
      const seen = [undefined, null, {}, { address: null }, { address: {} }, { address: { zip: '' } }, null].map(
        (order) => {
          model.set({ order });
          return holders().join();
        },
      );
      expect(seen).toEqual([
        ':required',
        'order:required',
        'order:required',
        'order.address:required',
        'order.address:required',
        'order.address.zip:required',
        'order:required',
      ]);
    });

    it('checks a model that starts as null', () => {
      const { form, model } = ruled<{ name: string } | null>(null, r.rules({ name: isRequired }));
      expect(kinds(form)).toEqual(['required']);
      model.set({ name: 'Ada' });
      expect(form().valid()).toBeTrue();
    });

    it('checks an undefined row, and the copy of a row, which Angular takes for the row itself', () => {
      const rows: ({ name: string } | undefined)[] = [{ name: 'x' }, undefined];
      const { form, model, validation } = ruled(rows, r.each(r.rules({ name: isRequired })));
      expect([listed(validation.errors()), kinds(form)]).toEqual([['1.name:required'], ['required']]);
      model.update(([row]) => [row, { ...row, name: '' }]);
      expect([listed(validation.errors()), form().valid()]).toEqual([['1.name:required'], false]);
    });
  });

  describe('with skipped fields', () => {
    for (const skip of [ng.disabled, ng.hidden, ng.readonly] as (typeof ng.hidden)[]) {
      it(`leaves out one that is ${skip.name}, and checks it the moment that it is back`, () => {
        const isOff = signal(true);
        const { form, validation } = ruled(
          { group: { a: '' } },
          r.rules({ group: r.rules({ a: isRequired }) }),
          (path) => {
            skip(path.group, () => isOff());
          },
        );
        expect([validation.results(), form().valid()]).toEqual([[], true]);
        isOff.set(false);
        expect(kinds(form.group.a)).toEqual(['required']);
        expect(listed(validation.results())).toEqual(['group.a:required']);
      });
    }

    it('keeps a failure that is aimed at a hidden field, on the field above', () => {
      const { form } = ruled(
        { a: '' },
        r.check('never', () => false, { at: 'a' }),
        (path) => {
          ng.hidden(path.a, () => true);
        },
      );
      expect([kinds(form), form().valid()]).toEqual([['never'], false]);
    });

    it("at once runs the rules that a skipped field's failure had held back", () => {
      const isOff = signal(false);
      const rule = r.firstFailure([r.rules({ b: isRequired }), r.rules({ a: isRequired })]);
      const { form } = ruled({ a: '', b: '' }, rule, (path) => {
        ng.disabled(path.b, () => isOff());
      });
      TestBed.tick();
      isOff.set(true);
      expect(kinds(form.a)).toEqual([]);
      expect([form().valid(), kinds(form.a)]).toEqual([false, ['required']]);
    });

    for (const first of ['a', 'b', 'form', 'effects'] as const) {
      it(`lets one field be disabled while another is invalid, reading ${first} first`, () => {
        const never = r.when(
          () => false,
          r.checkAsync('unused', () => Promise.resolve(true)),
        );
        const { form } = ruled({ a: '', b: '' }, r.rules({ a: [isRequired, never], b: isRequired }), (path) => {
          ng.disabled(path.b, (context) => context.stateOf(path.a).invalid());
        });
        const look = () => {
          if (first === 'effects') TestBed.tick();
          else (first === 'form' ? form : form[first])().valid();
          return [kinds(form.a), kinds(form.b), form.b().disabled()];
        };
        expect(look()).toEqual([['required'], [], true]);
        form.a().value.set('x');
        expect(look()).toEqual([[], ['required'], false]);
      });
    }
  });

  describe('on values that the rules check as a whole', () => {
    const schema = {
      '~standard': {
        version: 1 as const,
        vendor: 'test',
        validate: () => ({
          issues: [
            ['order', 'lines', 0, 'sku'],
            ['order', 'note'],
            ['order', 'gone', 'x'],
          ].map((path) => ({ message: path.join(), path })),
        }),
      },
    };

    it("lands a schema's failures on the fields inside, or on the value if those are hidden or missing", () => {
      const { form } = ruled({ order: { lines: [{ sku: '' }], note: '' } }, r.fromSchema(schema), (path) => {
        ng.hidden(path.order.note, () => true);
      });
      const messages = (field: typeof form.order.note | typeof form.order) =>
        field()
          .errors()
          .map(({ message }) => message);
      expect(messages(form.order.lines[0].sku)).toEqual(['order,lines,0,sku']);
      expect(messages(form.order)).toEqual(['order,note', 'order,gone,x']);
    });

    it('gives a rule the very object that was chosen', () => {
      const banned = { code: 'xx' };
      const allowed = r.check('allowed', (country) => country !== banned);
      expect(kinds(ruled({ country: banned }, r.rules({ country: allowed })).form.country)).toEqual(['allowed']);
      const { form } = formWith({ country: banned }, (path) => {
        applyRules(path.country, allowed);
      });
      expect(kinds(form.country)).toEqual(['allowed']);
    });

    it("reads a file's getters", () => {
      const file = new File(['abc'], 'a.txt');
      expect(kinds(ruled({ file }, r.rules({ file: r.rules({ size: r.max(2) }) })).form.file)).toEqual(['max']);
    });

    it('takes no field for a prototype', () => {
      const value = JSON.parse('{ "__proto__": { "name": "x" } }') as object;
      expect(
        ruled(value, r.rules({ name: isRequired }))
          .form()
          .valid(),
      ).toBeFalse();
    });
  });

  it('takes a model of a class, with its getters, and skips its hidden fields', () => {
    class Line {
      note = '';
      quantity = 2;
      get total() {
        return this.quantity * 10;
      }
    }
    const isSmall = r.check<Line>('small', ({ total }) => !(total > 10));
    const line = r.rules<Line>({ note: isRequired }, isSmall);
    const { validation } = ruled(
      { one: new Line(), many: [new Line()] },
      r.rules({ one: line, many: r.each(line) }),
      (path) => {
        ng.hidden(path.one.note, () => true);
      },
    );
    expect(listed(validation.errors())).toEqual(['one:small', 'many.0.note:required', 'many.0:small']);
  });

  it("never lets a rule change the model's list", () => {
    spyOn(console, 'warn');
    const sorts = r.check<number[]>('sorts', (list) => !!list.sort());
    const { form, model } = ruled({ list: [2, 1] }, r.rules({ list: [r.each(r.min(0)), sorts] }));
    expect([form().valid(), model().list]).toEqual([false, [2, 1]]);
  });

  it('follows recursive rules to any depth', () => {
    interface Tree {
      name: string;
      children: Tree[];
    }
    const tree: r.Rule<Tree> = r.rules<Tree>({ name: isRequired, children: r.each(r.lazy(() => tree)) });
    const endless = (): r.Rule<Tree> => r.rules<Tree>({ name: isRequired, children: r.each(r.lazy(endless)) });
    for (const rule of [tree, endless()]) {
      const { form } = ruled<Tree>(
        { name: 'a', children: [{ name: 'b', children: [{ name: '', children: [] }] }] },
        rule,
      );
      const { name } = form.children[0].children[0];
      expect([kinds(name), name().required()]).toEqual([['required'], true]);
    }
  });

  it('checks under a lazy rule that is defined after the form', () => {
    const later: { rule?: r.Rule } = {};
    const rule = r.lazy(() => later.rule ?? (JSON.parse('') as never));
    const { form } = ruled({ address: { zip: '' } }, r.rules({ address: rule }));
    later.rule = r.rules({ zip: isRequired });
    expect(kinds(form.address.zip)).toEqual(['required']);
  });

  it('gives a field one error where both its name and every value have rules', () => {
    const rule = [r.rules({ a: r.rules({ x: isRequired }) }), r.eachValue(r.rules({ y: isRequired }))];
    const { form } = ruled({ a: { x: '', y: '' } }, rule);
    expect([kinds(form.a.x), kinds(form.a.y)]).toEqual([['required'], ['required']]);
  });

  describe('inside a schema', () => {
    it('checks each row by itself under applyEach', () => {
      const { form } = formWith({ rows: [{ a: 'x' }] }, (path) => {
        ng.applyEach(path.rows, (row) => {
          applyRules(row, r.rules({ a: isRequired }));
        });
      });
      expect(form().valid()).toBeTrue();
      form.rows().value.update((rows) => [{ a: '' }, ...rows]);
      expect([kinds(form.rows[0].a), kinds(form.rows[1].a)]).toEqual([['required'], []]);
    });

    it('comes and goes under applyWhen', () => {
      const isOn = signal(false);
      const { form } = formWith({ a: '' }, (path) => {
        ng.applyWhen(
          path,
          () => isOn(),
          (inner) => {
            applyRules(inner, r.rules({ a: isRequired }));
          },
        );
      });
      const seen = [false, true, false, true].map((on) => {
        isOn.set(on);
        const found = kinds(form.a).join();
        TestBed.tick();
        return found;
      });
      expect(seen).toEqual(['', 'required', '', 'required']);
    });

    it("keeps a parent's failure on a field to which the same schema applies", () => {
      interface Link {
        name: string;
        next: Link | null;
      }
      const rule = r.rules<Link>({ next: r.when((_, { parent }) => parent.name === 'first', isRequired) });
      const link: ng.Schema<Link> = ng.schema<Link>((path) => {
        applyRules(path, r.optional(rule));
        ng.apply(path.next as unknown as ng.SchemaPath<Link>, link);
      });
      const { form } = formWith<Link>({ name: 'first', next: null }, (path) => {
        ng.apply(path, link);
      });
      expect([form().valid(), kinds(form.next)]).toEqual([false, ['required']]);
    });
  });

  it('says what it takes', () => {
    const { form } = formWith({ a: '' }, () => undefined);
    expect(() => {
      applyRules(form as never, isRequired);
    }).toThrowError(/takes a path/);
    expect(() => ruled({ a: '' }, 'required' as never)).toThrowError(/rule/);
  });

  it("has the types of the form's model", () => {
    const { form } = formWith({ age: maybe(1) }, (path) => {
      applyRules(path, r.rules<{ age: number }>({ age: r.min(2) }));
      const isText = r.check<string>('text', () => true);
      // @ts-expect-error This rule is for text.
      applyRules(path.age, isText);
    });
    // @ts-expect-error The action gets the model, whose age may be null.
    const submit = () => validationOf(form).submit(({ age }: { age: number }) => age);
    expect([kinds(form.age), typeof submit]).toEqual([['min'], 'function']);
  });
});
