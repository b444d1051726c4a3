import { Injector, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import type { AbstractControl } from '@angular/forms';
import fc from 'fast-check';
import { bindRules } from 'ngx-rulebook';
import { type RuleResult, validateAsync, when } from 'ngx-rulebook/core';
import { along, brief, controlsIn, editAndReact, patch } from '../spec-support/generated-edits';
import { Dice, changeInPlace, controlOf, rolls, rulesOf, shapeOf, shapes } from '../spec-support/generated-forms';
import { elapse, settle, useFakeTime } from '../spec-support/time';

const SEQUENCES = 300;

/** What is wrong with the controls' `errors` and `status`, given the failures that the form should have. */
function faultsIn(form: AbstractControl, errors: readonly RuleResult[]) {
  const landings = errors.map(({ path }) =>
    along(form, path)
      .filter(({ enabled }) => enabled)
      .at(-1),
  );
  return controlsIn(form).flatMap((control, index) => {
    const own = errors.filter((_, place) => landings[place] === control);
    const wanted = [...new Set(own.map(({ name }) => name))].map((name) => [
      name,
      own.find((error) => error.name === name)?.message,
    ]);
    const found = Object.entries<{ message: string }>(control.errors ?? {}).map(([name, { message }]) => [
      name,
      message,
    ]);
    const isBlocked = controlsIn(control).some((inner) => landings.includes(inner));
    const status = control.disabled ? 'DISABLED' : isBlocked ? 'INVALID' : 'VALID';
    const [actual, expected] = [
      [control.status, found.sort()],
      [status, wanted.sort()],
    ].map((each) => JSON.stringify(each));
    return actual === expected ? [] : [`control ${index} has ${actual} in place of ${expected}`];
  });
}

/** How many submits have reached their action. */
let actions = 0;

async function play(formRolls: number[], ruleRolls: number[], steps: number[][]) {
  const formDice = new Dice(formRolls);
  const shape = shapeOf(formDice);
  const form = controlOf(shape, formDice);
  const limit = signal(3);
  const answers: (() => void)[] = [];
  const later = <T>(answer: () => T) => new Promise<void>((resolve) => answers.push(resolve)).then(answer);
  let variable = 0;
  const writes = signal(0);
  const state = {
    limit,
    variable: () => variable,
    write() {
      writes.update((count) => count + 1);
    },
  };
  const injector = formDice.below(2) ? TestBed.inject(Injector) : undefined;
  const tree = rulesOf(shape, new Dice(ruleRolls), { ...state, later, field: (rule) => rule });
  const validation = bindRules(form, tree, { injector });

  // The same tree, with answers that come at once and with the fields of disabled controls left out.
  const model = rulesOf(shape, new Dice(ruleRolls), {
    ...state,
    later: (answer) => Promise.resolve().then(answer),
    field: (rule) =>
      when((_, { path }) => {
        const controls = along(form, path);
        return !controls.slice(1).some(({ disabled }) => disabled);
      }, rule),
  });

  const answerOne = async (dice: Dice) => {
    if (!answers.length) await elapse(250);
    answers.splice(dice.below(answers.length || 1), 1).at(0)?.();
    await settle();
  };

  /** Makes a change of which the form hears nothing. */
  const changeUnseen = (dice: Dice) => {
    const kind = dice.below(3);
    const control = dice.pick(controlsIn(form));
    if (kind === 0) variable = dice.below(8);
    else if (kind === 1) limit.set(dice.below(8));
    else if (shapes.get(control) === 'single') changeInPlace(control.value, dice);
  };

  /** Submits after an unseen change, and makes another change or an edit while the submit waits. */
  const submit = async (dice: Dice) => {
    changeUnseen(dice);
    const progress = { isOver: false };
    const submitted = validation.submit((value: unknown) => validateAsync(model, value));
    void submitted.finally(() => (progress.isOver = true));
    await settle();
    if (validation.pending()) dice.pick([changeUnseen, patch.bind(null, form)])(dice);
    for (let round = 0; !progress.isOver; round++) {
      if (round > 2000) throw new Error('The submit never ends.');
      await answerOne(dice);
    }
    const result = await submitted;
    if (result.status !== 'submitted') return;
    actions++;
    if (!result.value.isValid) throw new Error(`The action got a value with ${result.value.errors.map(brief).join()}`);
  };

  let hasSubmitted = false;
  for (const step of [[], ...steps]) {
    const dice = new Dice(step);
    const kind = step.length ? dice.below(8) : undefined;
    if (kind === 0) {
      limit.set(dice.below(8));
      if (injector) TestBed.tick();
      else form.updateValueAndValidity();
    } else if (kind === 7) {
      hasSubmitted = true;
      await submit(dice);
    } else if (kind) {
      editAndReact(form, dice);
    }
    // Some steps leave checks under way for the next edit to meet.
    const rounds = dice.pick([Infinity, Infinity, 0, 1, 2]);
    for (let round = 0; round < rounds && validation.pending(); round++) {
      if (round > 2000) throw new Error('The form stays pending.');
      await answerOne(dice);
    }
    // A form that has been submitted is checked through its lock, which has specs of its own.
    if (validation.pending() || (form.disabled && hasSubmitted)) continue;

    const report = await validateAsync(model, form.getRawValue());
    const [actual, expected] = [validation.results(), report.failures].map((results) => results.map(brief).join('\n'));
    const faults = faultsIn(form, report.errors);
    if (actual !== expected) faults.push(`the results are\n${actual}\nin place of\n${expected}`);
    if (validation.isValid() !== report.isValid) faults.push('isValid is wrong');
    if (faults.length) throw new Error(`With ${JSON.stringify(form.getRawValue())}, ${faults.join('\n')}`);
  }

  validation.destroy();
  if (controlsIn(form).some((control) => control.validator ?? control.asyncValidator ?? control.errors)) {
    throw new Error('The binding left something on a control.');
  }
}

describe('a bound form', () => {
  useFakeTime();

  it('agrees with validateAsync after any sequence of edits, and never submits what that refuses', async () => {
    // Generated rules throw, and meet values of the wrong type.
    spyOn(console, 'warn');
    const steps = fc.array(rolls(40), { minLength: 1, maxLength: 15, size: 'max' });
    const property = fc.asyncProperty(rolls(80), rolls(400), steps, play);
    const { failed, errorInstance, numRuns } = await fc.check(property, { seed: 1, numRuns: SEQUENCES });
    if (errorInstance instanceof Error) throw errorInstance;
    expect([failed, numRuns]).toEqual([false, SEQUENCES]);
    expect(actions).toBeGreaterThan(SEQUENCES / 30);
  }, 600_000);
});
