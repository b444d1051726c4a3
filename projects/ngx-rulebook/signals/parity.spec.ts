import { Injector, VERSION, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { type AbstractControl, FormArray } from '@angular/forms';
import * as ng from '@angular/forms/signals';
import fc from 'fast-check';
import { bindRules } from 'ngx-rulebook';
import { type Path, type RuleResult, validateAsync, when } from 'ngx-rulebook/core';
import { applyRules, validationOf } from 'ngx-rulebook/signals';
import { along, brief, childrenOf, editAndReact } from '../src/spec-support/generated-edits';
import {
  Dice,
  KEYS,
  type Shape,
  controlOf,
  rolls,
  rulesOf,
  shapeOf,
  shapes,
} from '../src/spec-support/generated-forms';
import { elapse, settle, useFakeTime } from '../src/spec-support/time';

const SEQUENCES = 100;

type Tree = ng.FieldTree<unknown>;

/** A signal form changes no value in place. */
function copyOf(value: unknown): unknown {
  if (typeof value !== 'object' || !value || value instanceof File) return value;
  if (Array.isArray(value)) return value.map(copyOf);
  return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, copyOf(part)]));
}

/** Gives a function that makes a model of a control's value. A row carries on the mark by which Angular knows it. */
function modeller() {
  const last = new WeakMap<AbstractControl, object>();
  const modelOf = (control: AbstractControl): unknown => {
    if (shapes.get(control) === 'single') return copyOf(control.value);
    const entries = childrenOf(control).map(([key, child]) => [key, modelOf(child)] as const);
    if (control instanceof FormArray) return entries.map(([, value]) => value);
    const marks = Object.getOwnPropertySymbols(last.get(control) ?? {});
    const kept = marks.map((mark) => [mark, Reflect.get(last.get(control) ?? {}, mark) as unknown] as const);
    const group = Object.fromEntries([...entries, ...kept]);
    last.set(control, group);
    return group;
  };
  return modelOf;
}

/** Has each field be disabled, hidden or read-only while a function says that it is off. */
function skipping(path: unknown, shape: Shape, dice: Dice, isOff: (keys: readonly string[]) => boolean) {
  const attach = (member: unknown, inner: Shape) => {
    const skip = dice.pick([ng.disabled, ng.hidden, ng.readonly] as (typeof ng.hidden)[]);
    skip(member as ng.SchemaPath<unknown>, ({ pathKeys }) => isOff(pathKeys()));
    skipping(member, inner, dice, isOff);
  };
  if (shape === 'single') return;
  if ('row' in shape) {
    ng.applyEach(path as ng.SchemaPath<unknown[]>, (row) => {
      attach(row, shape.row);
    });
  } else {
    for (const key of KEYS) attach(Reflect.get(path as object, key), shape.fields[key] ?? 'single');
  }
}

function disabledIn(control: AbstractControl, path: Path = []): string[] {
  return childrenOf(control).flatMap(([key, child]) =>
    child.disabled ? [[...path, key].join()] : disabledIn(child, [...path, key]),
  );
}

/** The last field on a path that Angular validates. */
function landingOf(tree: Tree, [key, ...rest]: Partial<Path>): Tree {
  const isHeld =
    key !== undefined && typeof tree().value() === 'object' && Object.hasOwn(Object(tree().value()) as object, key);
  const member = isHeld ? (Reflect.get(tree, key) as Tree | undefined) : undefined;
  const isOpen = typeof member === 'function' && !member().disabled() && !member().hidden() && !member().readonly();
  return isOpen ? landingOf(member, rest) : tree;
}

/**
 * A row that goes from an object to any other value keeps that object's field. Angular then gives two rows one field if
 * the object has only moved, and in 21 has the field throw for good if the object is gone.
 */
function hasBrokenField(tree: Tree): boolean {
  try {
    const value = tree().value();
    const keys = typeof value === 'object' ? Object.keys(value ?? {}) : [];
    const members = keys.map((key) => Reflect.get(tree, key) as Tree | undefined).filter((member) => !!member);
    return new Set(members).size < members.length || members.some(hasBrokenField);
  } catch (error) {
    if (VERSION.major === '21') return true;
    throw error;
  }
}

/** How many submits have reached their action, and how many failures have been compared. */
const counts = { actions: 0, failures: 0 };

async function play(formRolls: number[], ruleRolls: number[], steps: number[][]) {
  const formDice = new Dice(formRolls);
  const shape = shapeOf(formDice);
  const controls = controlOf(shape, formDice);
  const [limit, writes] = [signal(3), signal(0)];
  const answers: (() => void)[] = [];
  const later = <T>(answer: () => T) => new Promise<void>((resolve) => answers.push(resolve)).then(answer);
  const write = () => {
    writes.update((count) => count + 1);
  };
  const kit = { limit, variable: () => 0, write };
  const tree = rulesOf(shape, new Dice(ruleRolls), { ...kit, later, field: (rule) => rule });
  const isEnabled = (path: Path) => along(controls, path).every((control, depth) => !depth || control.enabled);
  const oracle = rulesOf(shape, new Dice(ruleRolls), {
    ...kit,
    later: (answer) => Promise.resolve().then(answer),
    field: (rule) => when((_, { path }) => isEnabled(path), rule),
  });

  const injector = Injector.create({ providers: [], parent: TestBed.inject(Injector) });
  const reactive = bindRules(controls, tree, { injector });
  const modelOf = modeller();
  const [model, off] = [signal(modelOf(controls)), signal<string[]>([])];
  const schema = (path: ng.SchemaPath<unknown>) => {
    applyRules(path, tree);
    skipping(path, shape, formDice, (keys) => off().includes(keys.join()));
  };
  const form: Tree = ng.form(model, schema, { injector });
  const validation = validationOf(form);

  const answerUntil = async (isDone: () => boolean, dice: Dice, most = Infinity) => {
    for (let round = 0; round < most && !isDone(); round++) {
      if (round > 4000) throw new Error('A form stays pending.');
      if (!answers.length) await elapse(250);
      answers.splice(dice.below(answers.length || 1), 1).at(0)?.();
      await settle();
    }
  };

  for (const step of [[], ...steps]) {
    const dice = new Dice(step);
    const kind = step.length ? dice.below(8) : undefined;
    if (kind === 0) {
      limit.set(dice.below(8));
      TestBed.tick();
    } else if (kind === 7) {
      const submitted = validation.submit((value) => validateAsync(oracle, value));
      await answerUntil(() => !validation.submitting(), dice);
      const result = await submitted;
      if (result.status === 'submitted' && ++counts.actions && !result.value.isValid)
        throw new Error(`The action got a value with ${result.value.errors.map(brief).join()}`);
    } else if (kind) {
      editAndReact(controls, dice);
      // Reading the binding has it finish an edit that was made with `onlySelf`.
      reactive.results();
      model.set(modelOf(controls));
      off.set(disabledIn(controls));
      if (hasBrokenField(form)) {
        // No field can be told apart any more, but the verdict must stand.
        const passes = VERSION.major !== '21' && form().valid();
        if (passes && !(await validateAsync(oracle, controls.getRawValue())).isValid)
          throw new Error('A form with a shared field passes.');
        break;
      }
    }
    // Whoever reads first must get the same: the effects, one field, or the whole form.
    const [keys, first] = [dice.times(2, () => dice.pick([...KEYS, 0, 1])), dice.below(3)];
    if (first === 0) TestBed.tick();
    else if (first === 1) landingOf(form, keys)().errors();
    const [wasValid, wasInvalid] = [form().valid(), form().invalid()];
    if (wasValid !== validation.isValid() || wasInvalid !== validation.errors().length > 0)
      throw new Error("The form's status lags behind its results.");

    const isQuiet = () => !validation.pending() && !reactive.pending();
    await answerUntil(isQuiet, dice, dice.pick([Infinity, Infinity, 0, 1, 2]));
    if (!isQuiet()) continue;

    const report = await validateAsync(oracle, controls.getRawValue());
    counts.failures += report.failures.length;
    const landed = ({ path, name, message }: RuleResult) => `${landingOf(form, path)().name()} ${name} ${message}`;
    const errors = form().errorSummary();
    const pairs = {
      'reactive results': [reactive.results().map(brief), report.failures.map(brief)],
      'signal results': [validation.results().map(brief), report.failures.map(brief)],
      'errors of fields': [
        errors.map(({ fieldTree, kind, message }) => `${fieldTree().name()} ${kind} ${message}`).sort(),
        report.errors.map(landed).sort(),
      ],
      verdicts: [[form().valid()], [report.isValid]],
    };
    for (const [what, [actual, expected]] of Object.entries(pairs)) {
      if (actual.join() !== expected.join())
        throw new Error(
          `With ${JSON.stringify(model())}, the ${what} are\n${actual.join('\n')}\nand not\n${expected.join('\n')}`,
        );
    }
  }
  injector.destroy();
}

describe('a signal form and a reactive one', () => {
  useFakeTime();

  it('agree with validateAsync after the same edits, and the signal form never submits what that refuses', async () => {
    // Generated rules throw, and meet values of the wrong type.
    spyOn(console, 'warn');
    const steps = fc.array(rolls(40), { minLength: 1, maxLength: 15, size: 'max' });
    const { errorInstance, numRuns } = await fc.check(fc.asyncProperty(rolls(80), rolls(400), steps, play), {
      seed: 1,
      numRuns: SEQUENCES,
      endOnFailure: true,
    });
    if (errorInstance instanceof Error) throw errorInstance;
    expect(numRuns).toBe(SEQUENCES);
    expect(counts.actions).toBeGreaterThan(SEQUENCES / 30);
    expect(counts.failures).toBeGreaterThan(SEQUENCES);
  }, 600_000);
});
