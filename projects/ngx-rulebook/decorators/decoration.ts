import type { ɵAnyRule } from 'ngx-rulebook/core';

/** A class, whatever its constructor takes. */
export type Class<T = unknown> = abstract new (...args: never[]) => T;

/** What a decorator asks for. */
export type Effect =
  | { readonly kind: 'rule'; readonly rule: ɵAnyRule }
  | { readonly kind: 'ruleSet'; readonly name: string }
  | { readonly kind: 'skip' };

/** One decorator in its place. One on the class has no field. */
export interface Decoration {
  readonly field?: string;
  readonly effect: Effect;
}
