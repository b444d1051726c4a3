import fc from 'fast-check';
import { type Order, ROW_IDS } from './order';
import { TAKEN } from './server';

/** How a page is built. */
export interface Setup {
  readonly rows: number;
  /** Whether each row is a sub-form or, in a signal form, has rules applied to it alone. */
  readonly hasSubForms: boolean;
  /** What `submitting()` locks. */
  readonly lock: 'nothing' | 'fieldset' | 'controls' | 'form';
  readonly autosave: 'never' | 'at once' | 'debounced';
  /** Whether the code is empty and disabled throughout, and so never in force. */
  readonly isCodeOff: boolean;
  /** Whether a signal form saves through Angular's `submit()`, as `[formRoot]` does, and is locked by that too. */
  readonly hasFormRoot: boolean;
}

export const BUTTONS = ['save', 'publish', 'draft', 'next', 'move', 'retry', 'discard', 'restart'] as const;
export type Button = (typeof BUTTONS)[number];

export type Reply = 'success' | 'refusal' | 'outage';

/** A number that stands for a field or a request is taken modulo how many there are by then. */
export type Step =
  | { readonly kind: 'type' | 'change'; readonly field: number; readonly text: string }
  | { readonly kind: 'enter' | 'point' | 'tab'; readonly field: number }
  | { readonly kind: 'click'; readonly button: Button; readonly isDouble: boolean }
  | { readonly kind: 'answer'; readonly request: number; readonly isDown: boolean }
  | { readonly kind: 'answer all' }
  | { readonly kind: 'reply'; readonly reply: Reply; readonly fields: readonly number[] }
  | { readonly kind: 'wait'; readonly ms: number };

export interface Script {
  readonly setup: Setup;
  /** Whether the rules have had their first answers when the user begins. */
  readonly isWarm: boolean;
  readonly steps: readonly Step[];
  /** Whether the page is destroyed after the last step, with whatever is under way. */
  readonly leaves: boolean;
}

/** A valid order, as the page loads it and as a reset restores it. */
export function loaded({ rows, isCodeOff }: Setup, ids = ROW_IDS.slice(0, rows)): Order {
  const extra = { code: isCodeOff ? '' : 'gift' };
  return { name: 'ann', note: 'soon', extra, rows: ids.map((id) => ({ id, sku: `pen${id}` })) };
}

/** One of some choices, each as likely as its weight. It shrinks towards the first. */
function weighted<const T>(...choices: [T, number][]) {
  return fc.noBias(fc.constantFrom(...choices.flatMap(([choice, weight]) => Array<T>(weight).fill(choice))));
}

const rarely = weighted([false, 4], [true, 1]);
const index = fc.noBias(fc.nat(59));
const text = weighted(['red', 4], ['blue', 4], ['', 1], [TAKEN, 1]);
const button = weighted<Button>(
  ['save', 7],
  ['publish', 2],
  ['draft', 2],
  ['next', 3],
  ['move', 4],
  ['retry', 1],
  ['discard', 1],
  ['restart', 1],
);

function step<const K extends Step['kind'], T>(weight: number, kind: K, parts: { [P in keyof T]: fc.Arbitrary<T[P]> }) {
  return { weight, arbitrary: fc.record(parts).map((values) => ({ kind, ...values })) };
}

const steps: fc.Arbitrary<Step> = fc.oneof(
  step(2, 'wait', { ms: weighted([50, 1], [150, 2], [350, 1]) }),
  step(5, 'type', {
    field: index,
    text: fc.oneof({ arbitrary: text, weight: 11 }, { arbitrary: fc.constant('42'), weight: 1 }),
  }),
  step(1, 'change', { field: index, text }),
  step(2, 'enter', { field: index }),
  step(1, 'point', { field: index }),
  step(1, 'tab', { field: index }),
  step(9, 'click', { button, isDouble: rarely }),
  step(2, 'answer', { request: index, isDown: weighted([false, 2], [true, 1]) }),
  step(4, 'answer all', {}),
  step(7, 'reply', {
    reply: weighted<Reply>(['success', 2], ['refusal', 4], ['outage', 1]),
    fields: fc.array(index, { minLength: 1, maxLength: 2 }),
  }),
);

export const scripts: fc.Arbitrary<Script> = fc.record({
  setup: fc.record({
    rows: weighted([2, 4], [3, 2], [4, 1]),
    hasSubForms: weighted([false, 1], [true, 1]),
    lock: weighted<Setup['lock']>(['nothing', 5], ['fieldset', 1], ['controls', 2], ['form', 1]),
    autosave: weighted<Setup['autosave']>(['never', 3], ['at once', 1], ['debounced', 1]),
    isCodeOff: rarely,
    hasFormRoot: weighted([false, 2], [true, 1]),
  }),
  isWarm: weighted([true, 3], [false, 1]),
  steps: fc.noBias(fc.array(steps, { minLength: 1, maxLength: 30, size: 'max' })),
  leaves: rarely,
});
