import { type AbstractControl, FormArray, FormGroup } from '@angular/forms';
import type { Path, RuleResult } from 'ngx-rulebook/core';
import { type Dice, KEYS, type Shape, changeInPlace, controlOf, shapes, singleValue } from './generated-forms';

export function childrenOf(control: AbstractControl): [string | number, AbstractControl][] {
  if (control instanceof FormArray) return [...control.controls.entries()];
  return control instanceof FormGroup ? Object.entries(control.controls) : [];
}

export function controlsIn(control: AbstractControl): AbstractControl[] {
  return [control, ...childrenOf(control).flatMap(([, child]) => controlsIn(child))];
}

function valueFor(control: AbstractControl, dice: Dice): unknown {
  const entries = childrenOf(control).map(([key, child]): [string | number, unknown] => [key, valueFor(child, dice)]);
  if (control instanceof FormArray) return entries.map(([, value]) => value);
  return control instanceof FormGroup ? Object.fromEntries(entries) : singleValue(dice);
}

export function patch(form: AbstractControl, dice: Dice) {
  const control = dice.pick(controlsIn(form));
  control.patchValue(valueFor(control, dice));
}

/** Does one thing to one of the form's controls. */
function edit(form: AbstractControl, dice: Dice) {
  const control = dice.pick(controlsIn(form));
  const options = { emitEvent: dice.below(2) === 0, onlySelf: dice.below(4) === 3 };
  const shape = shapes.get(control) as Shape;
  const kind = dice.below(10);
  const hasEmptyContainer = controlsIn(control).some(
    (inner) => shapes.get(inner) !== 'single' && !childrenOf(inner).length,
  );
  // Only a single control tells that it was disabled. Without one, it takes a validator above to notice.
  const canTell = controlsIn(control).some((inner) => shapes.get(inner) === 'single');

  if (kind === 0) control.disable({ ...options, onlySelf: options.onlySelf && canTell });
  else if (kind === 1) control.enable(options);
  else if (kind === 2) control.reset(undefined, options);
  else if (kind === 3 && !hasEmptyContainer) control.setValue(valueFor(control, dice), options);
  else if (kind >= 8 && shape === 'single' && changeInPlace(control.value, dice))
    control.setValue(control.value, options);
  else if (kind <= 4 || shape === 'single') control.patchValue(valueFor(control, dice), options);
  else if ('row' in shape && control instanceof FormArray)
    editRows(control, () => controlOf(shape.row, dice), dice, options);
  else if ('fields' in shape && control instanceof FormGroup) {
    const key = dice.pick(KEYS);
    if (dice.below(3) === 0) control.removeControl(key, options);
    else control.setControl(key, controlOf(shape.fields[key] ?? 'single', dice), options);
  }
}

/** Makes an edit. Some are answered by a subscriber that makes another, while Angular is still halfway through. */
export function editAndReact(form: AbstractControl, dice: Dice) {
  const singles = controlsIn(form).filter((control) => shapes.get(control) === 'single');
  if (dice.below(4) > 0 || !singles.length) {
    edit(form, dice);
    return;
  }
  const [source, target] = [dice.pick(singles), dice.pick(singles)];
  const heard = dice.pick([form, source, source.parent ?? source]);
  const reaction = dice.pick([heard.valueChanges, heard.statusChanges]).subscribe(() => {
    reaction.unsubscribe();
    if (dice.below(2)) target.setValue(singleValue(dice), { emitEvent: dice.below(2) === 0 });
    else edit(form, dice);
  });
  source.setValue(singleValue(dice));
  reaction.unsubscribe();
}

function editRows(rows: FormArray, newRow: () => AbstractControl, dice: Dice, options: { emitEvent: boolean }) {
  const kind = rows.length ? dice.below(6) : 0;
  const [from, to] = [dice.below(rows.length || 1), dice.below(rows.length || 1)];
  const [first, second] = [rows.at(from), rows.at(to)];
  if (kind <= 1) rows.insert(dice.below(rows.length + 1), newRow(), options);
  else if (kind === 2) rows.setControl(from, newRow(), options);
  else if (kind === 3) {
    rows.setControl(from, second, options);
    rows.setControl(to, first, options);
  } else {
    rows.removeAt(from, options);
    if (kind === 4) rows.insert(to, first, options);
  }
}

/** The controls along a path, as far as there are any. */
export function along(form: AbstractControl, path: Path) {
  const controls = [form];
  for (const key of path) {
    const child = childrenOf(controls[controls.length - 1]).find(([name]) => name === key);
    if (!child) break;
    controls.push(child[1]);
  }
  return controls;
}

export function brief({ path, name, severity, message }: RuleResult) {
  return `${path.join('.')} ${name} ${severity} ${message}`;
}
