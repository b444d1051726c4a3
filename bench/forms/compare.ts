import { type Comparison, type Runner, assertAgree, race } from '../support/race';
import { type Approach, FILLED, angular, bound } from './forms';

const APPROACHES = [bound, angular];

/** A field is cleared and typed again, which takes it through two kinds of failure and back. */
const KEYSTROKES = Array.from({ length: FILLED.length + 1 }, (_, length) => FILLED.slice(0, length));

const fieldsOf = (count: number): string[] => Array.from({ length: count }, (_, index) => `field${index}`);

function typing(approach: Approach, fields: readonly string[]): Runner {
  const { form, failing } = approach.wide(fields)();
  for (const text of KEYSTROKES) {
    form.controls['field8'].setValue(text);
    const expected = [...(text.length < 3 ? ['field8'] : []), ...(text === FILLED ? [] : ['field9'])];
    assertAgree(approach.name, failing(), expected);
  }
  let turn = 0;
  const run = (): void => {
    const control = form.controls[fields[(turn += 7) % fields.length]];
    for (const text of KEYSTROKES) control.setValue(text);
  };
  return { name: approach.name, run };
}

/** Replaces every field's value at once, as loading a record does. */
function loading(approach: Approach, fields: readonly string[]): Runner {
  const { form, failing } = approach.wide(fields)();
  const records = ['first', 'second'].map((text) => Object.fromEntries(fields.map((name) => [name, text])));
  form.setValue({ ...records[1], field0: '', field8: 'other' });
  assertAgree(approach.name, failing(), ['field0', 'field9']);
  let turn = 0;
  const run = (): void => {
    form.setValue(records[turn++ % 2]);
  };
  return { name: approach.name, run };
}

function addingRow(approach: Approach): Runner {
  const { form, failing } = approach.list(Array.from({ length: 500 }, () => approach.row(1)));
  const add = (qty: number): void => {
    form.push(approach.row(qty));
  };
  const reset = (): void => {
    form.removeAt(500);
  };
  add(0);
  assertAgree(approach.name, failing(), ['500']);
  reset();
  let turn = 0;
  const run = (): void => {
    add(turn++ % 2);
  };
  return { name: approach.name, run, reset };
}

/** Times the same forms under `bindRules` and under Angular's own validators. */
export function compareForms(): Comparison[] {
  const keystrokes = [100, 1000].map((count) => {
    const runners = APPROACHES.map((approach) => typing(approach, fieldsOf(count)));
    return race(`A keystroke in ${count.toLocaleString('en')} fields`, runners, KEYSTROKES.length);
  });
  const builders = APPROACHES.map((approach) => ({ name: approach.name, run: approach.wide(fieldsOf(1000)) }));
  return [
    ...keystrokes,
    race('Building a form of 1,000 fields', builders),
    race('Adding a row to 500', APPROACHES.map(addingRow)),
    race(
      'Setting all of 1,000 fields',
      APPROACHES.map((approach) => loading(approach, fieldsOf(1000))),
    ),
  ];
}
