import { SkipValidation, UseRuleSet, Validate, rulesOf } from 'ngx-rulebook/decorators';
import {
  type RuleLike,
  check,
  checkAsync,
  each,
  email,
  maxLength,
  min,
  minLength,
  pattern,
  required,
  sameAs,
  validate,
  validateAsync,
} from 'ngx-rulebook/core';

function failed(rule: Parameters<typeof validate>[0], value: unknown): string[] {
  return validate(rule, value).failures.map(({ name, path }) => `${path.join('.')}:${name}`);
}

describe('rulesOf', () => {
  it('checks instances, and plain objects of the same shape', () => {
    class Login {
      @Validate([required(), minLength(3)]) password = 'ab';
      @Validate(sameAs('password')) confirm = '';
      note = '';
    }
    const rule = rulesOf(Login);
    expect(failed(rule, { confirm: 'x' })).toEqual(['password:required', 'confirm:sameAs']);
    expect(failed(rule, new Login())).toEqual(['password:minlength', 'confirm:sameAs']);
  });

  it('runs stacked decorators as they are written, after the inherited ones, and leaves the base alone', () => {
    class Base {
      @Validate(minLength(3)) @Validate(email()) contact = 'x';
    }
    class Derived extends Base {
      @Validate(pattern('a+')) override contact = 'x';
    }
    class Plain extends Derived {}
    expect(failed(rulesOf(Plain), new Plain())).toEqual(['contact:minlength', 'contact:email', 'contact:pattern']);
    expect(failed(rulesOf(Base), new Derived())).toEqual(['contact:minlength', 'contact:email']);
  });

  it('orders by priority across all the lists of a field', () => {
    class Base {
      @Validate([minLength(3), email({ priority: 2 })]) contact = 'x';
    }
    class Derived extends Base {
      @Validate([pattern('a+', { priority: -1 })]) override contact = 'x';
    }
    expect(failed(rulesOf(Derived), new Derived())).toEqual(['contact:pattern', 'contact:minlength', 'contact:email']);
  });

  it("holds an inherited async rule back until the subclass's sync rules pass", async () => {
    const isFree = jasmine.createSpy<(value: unknown) => Promise<boolean>>().and.resolveTo(true);
    class Base {
      @Validate(checkAsync('free', isFree)) name = '';
    }
    class Derived extends Base {
      @Validate(required()) override name = '';
    }
    await validateAsync(rulesOf(Derived), { name: '' });
    expect(isFree).not.toHaveBeenCalled();
    await validateAsync(rulesOf(Derived), { name: 'a' });
    expect(isFree).toHaveBeenCalledTimes(1);
  });

  it("runs the rules of a class, and its base's, on the whole object after its fields", () => {
    @Validate(check('order', (stay: Stay) => stay.from < stay.to, { at: 'to' }))
    class Stay {
      @Validate(min(1)) from = 0;
      to = 0;
    }
    @Validate(check('long', (stay: Stay) => stay.to > 7))
    class LongStay extends Stay {}
    expect(failed(rulesOf(LongStay), new LongStay())).toEqual(['from:min', 'to:order', ':long']);
  });

  it('checks nested objects, lists and getters, and keeps the rules of each class to itself', () => {
    class Line {
      @Validate(min(1)) qty = 0;
    }
    class Order {
      @Validate(rulesOf(Line)) first = new Line();
      @Validate(each(rulesOf(Line))) lines = [{ qty: 1 }, new Line()];
      @Validate(min(3)) get count(): number {
        return this.lines.length;
      }
    }
    expect(failed(rulesOf(Order), new Order())).toEqual(
      jasmine.arrayWithExactContents(['first.qty:min', 'lines.1.qty:min', 'count:min']),
    );
  });

  it('drops inherited rules at @SkipValidation, and keeps those that follow it', () => {
    class Base {
      @Validate(required()) a = '';
      @Validate(minLength(5)) b = 'abc';
    }
    class Derived extends Base {
      @SkipValidation() override a = '';
      @SkipValidation() @Validate(maxLength(1)) override b = 'abc';
    }
    expect(failed(rulesOf(Derived), new Derived())).toEqual(['b:maxlength']);
  });

  it('refuses an instance, and a class with no rules', () => {
    class Bare {
      name = '';
    }
    expect(() => rulesOf(Bare)).toThrowError(/Bare.* has no rules/);
    expect(() => rulesOf(new Bare() as never)).toThrowError(/takes a class/);
  });

  it('makes a rule that does not fit its field or class a compile error', () => {
    // @ts-expect-error: the class has no `total`
    @Validate(check('paid', (order: { total: number }) => order.total > 0))
    class Misfit {
      // @ts-expect-error: a text rule on a number
      @Validate(email()) age = 1;
      @Validate(email()) contact?: string | null;
    }
    expect(failed(rulesOf(Misfit), new Misfit())).toEqual(['age:email', ':paid']);
  });
});

describe('rule sets on a class', () => {
  const book = new Map<string, RuleLike<string>>([
    ['freeText', maxLength(3)],
    ['title', required()],
    ['complete', check('complete', () => false)],
  ]);

  class Post {
    title = '';
    @UseRuleSet('freeText') body = 'long';
    @SkipValidation() id = '';
    readonly describe = (): string => this.title;
  }

  it('takes a named set for a field or for the class', () => {
    @UseRuleSet('complete')
    class Draft extends Post {}
    expect(failed(rulesOf(Draft, { book }), new Draft())).toEqual(['body:maxlength', ':complete']);
  });

  it('gives an undecorated field the set of its name, even where the checked object lacks the field', () => {
    expect(failed(rulesOf(Post, { book, byFieldName: true }), {})).toEqual(['title:required']);
  });

  it('names the missing set and its field', () => {
    class Tagged extends Post {
      label = '';
    }
    @UseRuleSet('absent')
    class Whole {}
    expect(() => rulesOf(Tagged, { book, byFieldName: true })).toThrowError(/\.label needs the rule set "label"/);
    expect(() => rulesOf(Post)).toThrowError(/\.body needs the rule set "freeText", but there is no book/);
    expect(() => rulesOf(Whole, { book })).toThrowError(/Whole\d* needs the rule set "absent"/);
  });

  it('refuses a decorator that is written without its call or its argument', () => {
    expect(() => Validate(required as never)).toThrowError(/Call the factory/);
    expect(() => UseRuleSet('')).toThrowError(/Name the rule set/);
    expect(() => Reflect.apply(SkipValidation, undefined, [{}, 'id']) as unknown).toThrowError(/parentheses/);
  });
});
