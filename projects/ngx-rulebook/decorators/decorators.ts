import { type RuleLike, ɵtoNode } from 'ngx-rulebook/core';
import { decorator } from './apply';
import type { Class } from './decoration';

/** Adds nothing to a decorator's argument if a field of type `V` fits the rule, and otherwise makes it an error. */
type Fits<V, T> = [V] extends [T] ? unknown : 'This rule does not fit the type of the field.';

/** A decorator for a field or a getter that holds a `T`, with `experimentalDecorators` on or off. */
export interface FieldDecorator<T = unknown> {
  <This, V>(
    target: unknown,
    context: (
      | ClassFieldDecoratorContext<This, V>
      | ClassGetterDecoratorContext<This, V>
      | ClassAccessorDecoratorContext<This, V>
    ) &
      NoInfer<Fits<V, T>>,
  ): void;
  <This, Key extends string>(
    target: This,
    key: Key & NoInfer<Key extends keyof This ? Fits<This[Key], T> : unknown>,
    descriptor?: unknown,
  ): void;
}

/** A decorator for a field that holds a `T`, or for a class whose instances are one. */
export interface RuleDecorator<T = unknown> extends FieldDecorator<T> {
  (target: Class<T>, context?: ClassDecoratorContext): void;
}

/**
 * Gives a field a rule or, on a class, gives one to the object as a whole. `rulesOf` collects them.
 *
 * @example
 * class Customer {
 *   \@Validate([required(), maxLength(50)]) name = '';
 * }
 */
export function Validate<T = unknown, P = unknown>(rule: RuleLike<T, P>): RuleDecorator<T> {
  // This throws for what is not a rule, where the mistake is and not later in `rulesOf`.
  ɵtoNode(rule);
  return decorator('Validate', { kind: 'rule', rule });
}

/** Gives a field, or a class, the rule set of this name in the book that is passed to `rulesOf`. */
export function UseRuleSet(name: string): RuleDecorator {
  if (typeof name !== 'string' || !name) throw new TypeError("Name the rule set, as in @UseRuleSet('freeText').");
  return decorator('UseRuleSet', { kind: 'ruleSet', name });
}

/** Exempts a field from `byFieldName`, from inherited rules, and from those written above this decorator. */
export function SkipValidation(...none: []): FieldDecorator {
  if ((none as unknown[]).length) throw new TypeError('Write @SkipValidation(), with the parentheses.');
  return decorator('SkipValidation', { kind: 'skip' });
}
