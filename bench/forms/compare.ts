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

/** As in a form that has just opened: every other field fails all along. */
function typingInEmpty(approach: Approach, fields: readonly string[]): Runner {
  const { form, failing } = approach.wide(fields)();
  form.reset();
  form.controls['field0'].setValue(FILLED);
  assertAgree(approach.name, failing(), fields.slice(1));
  let turn = 0;
  const run = (): void => {
    const control = form.controls[fields[(turn += 7) % fields.length]];
    for (const text of [...KEYSTROKES].reverse()) control.setValue(text || null);
  };
  return { name: approach.name, run };
}

function typingInOne(approach: Approach): Runner {
  const control = approach.single();
  const errors = KEYSTROKES.map((text) => {
    control.setValue(text);
    return `${text}:${Object.keys(control.errors ?? {}).join()}`;
  });
  assertAgree(approach.name, errors, [
    ':required',
    'f:minlength',
    'fi:minlength',
    'fil:',
    'fill:',
    'fille:',
    'filled:',
  ]);
  const run = (): void => {
    for (const text of KEYSTROKES) control.setValue(text);
  };
  return { name: approach === bound ? 'withRules' : approach.name, run };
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
    race(
      'A keystroke in 1,000 empty required fields',
      APPROACHES.map((approach) => typingInEmpty(approach, fieldsOf(1000))),
      KEYSTROKES.length,
    ),
    race('A keystroke in a control by itself', APPROACHES.map(typingInOne), KEYSTROKES.length),
    race('Building a form of 1,000 fields', builders),
    race('Adding a row to 500', APPROACHES.map(addingRow)),
    race(
      'Setting all of 1,000 fields',
      APPROACHES.map((approach) => loading(approach, fieldsOf(1000))),
    ),
  ];
}
