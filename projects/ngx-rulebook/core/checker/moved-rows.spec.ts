import { all, check, each, minLength, required, rules, validate, when } from 'ngx-rulebook/core';
import type { AnyRule } from '../spec-support/failures';
import { fields } from '../spec-support/places';
import { Checker } from './checker';
import { FormPlace } from './form-place';

function placeOf(value: unknown, parent?: FormPlace): FormPlace {
  if (typeof value !== 'object' || !value) {
    const field = new FormPlace<unknown>(undefined, 'field', parent);
    field.setValue(value);
    return field;
  }
  const isList = Array.isArray(value);
  const place = new FormPlace<unknown>(undefined, isList ? 'list' : 'group', parent);
  const members = Object.values(value).map((member) => placeOf(member, place));
  place.setMembers(members, isList ? undefined : Object.keys(value));
  return place;
}

const listed = ({ failures }: Checker | FormPlace) => failures.map(({ name, path }) => `${name}@${path.join('.')}`);
const membersOf = (place: FormPlace) => place.members ?? [];
const placesIn = (place: FormPlace): FormPlace[] => [place, ...membersOf(place).flatMap(placesIn)];

function checked(rule: AnyRule, value: unknown) {
  const root = placeOf(value);
  const checker = new Checker(root, rule, { fields }, () => undefined);
  checker.check();
  const removeFirst = () => {
    root.setMembers(membersOf(root).slice(1));
    return checker.check();
  };
  return { root, checker, removeFirst };
}

describe('a checker whose rows move', () => {
  it('gives each failure the path that its row has now', () => {
    const { root, checker, removeFirst } = checked(each(required()), ['a', 'b', '', 'c', '']);
    removeFirst();
    removeFirst();
    expect(listed(checker)).toEqual(['required@0', 'required@2']);
    expect(membersOf(root).map(listed)).toEqual([['required@0'], [], ['required@2']]);
  });

  it('never changes a failure that it has handed out', () => {
    const { root, checker, removeFirst } = checked(each(required()), ['a', 'b', 'c', '']);
    const last = membersOf(root)[3];
    const seen = [3, 2, 1].map(() => {
      const failures = [...checker.failures, ...last.failures];
      removeFirst();
      return failures;
    });
    expect(seen.flat().map(({ path }) => path)).toEqual([[3], [3], [2], [2], [1], [1]]);
  });

  it('hands out the same failure until its row moves again', () => {
    const { root, checker, removeFirst } = checked(each(required()), ['a', 'b', '']);
    removeFirst();
    const [failure] = checker.failures;
    membersOf(root)[0].setValue('');
    checker.check();
    expect(checker.failures[1]).toBe(failure);
    expect(membersOf(root)[1].failures[0]).toBe(failure);
  });

  it('tells of a move only where the failures have been read', () => {
    const { root, removeFirst } = checked(each(minLength(2)), ['ok', 'ok', 'a', 'b']);
    const read = membersOf(root)[3];
    removeFirst();
    expect(listed(read)).toEqual(['minlength@2']);
    expect(removeFirst().map(({ path }) => path)).toEqual([[1]]);
  });

  it('asks again for a message that names the row', () => {
    const rule = each(required({ message: ({ path }) => `Row ${path.join()}` }));
    const { checker, removeFirst } = checked(rule, ['a', 'b', '']);
    removeFirst();
    removeFirst();
    expect(checker.failures.map(({ message }) => message)).toEqual(['Row 0']);
  });

  it('moves a remembered failure to the place above when its own takes no more errors, and back', () => {
    const { root, checker } = checked(rules({ a: required() }), { a: '' });
    const [field] = membersOf(root);
    const landed = [true, false].map((takesNoErrors) => {
      field.takesNoErrors = takesNoErrors;
      checker.check();
      return [listed(root), listed(field)];
    });
    expect(landed).toEqual([
      [['required@a'], []],
      [[], ['required@a']],
    ]);
  });

  it('moves a remembered failure to its field when that is enabled', () => {
    const broken = check('broken', () => {
      throw new Error('No verdict.');
    });
    const { root, checker } = checked(when(rules({ a: broken }), []), { a: '' });
    const [field] = membersOf(root);
    const landed = [true, false].map((isDisabled) => {
      field.setDisabled(isDisabled);
      checker.check();
      return [listed(root), listed(field)];
    });
    expect(landed).toEqual([
      [['broken@a'], []],
      [[], ['broken@a']],
    ]);
  });

  it('agrees with validate through edits and moves in nested lists, and tells every reader', () => {
    const rule = each(
      rules({
        name: [required(), check('isShort', (name: string) => name.length < 2)],
        tags: each(required()),
        notes: all([each(required())], { severity: 'Warning' }),
      }),
    );
    let seed = 1;
    const below = (limit: number) => (seed = (seed * 48_271) % 0x7fff_ffff) % limit;
    const text = () => ['', '', 'a', 'abc'][below(4)];
    const row = () => ({ name: text(), tags: [text(), text(), text()], notes: [text(), text()] });
    const { root, checker } = checked(rule, [row(), row(), row(), row()]);
    /** What a reader has seen of a place since it was last told of a change. */
    const shown = new Map<FormPlace, unknown>();

    for (let step = 0; step < 1500; step++) {
      const places = placesIn(root);
      const place = below(3) ? places[below(places.length)] : root;
      if (!place.members) {
        place.setValue(text());
      } else if (Array.isArray(place.value)) {
        const members = [...place.members];
        const taken = members.length > 2 ? members.splice(below(members.length), 1) : [];
        const put = taken.length ? taken.slice(below(2)) : [placeOf(place === root ? row() : text(), place)];
        members.splice(below(members.length + 1), 0, ...put);
        place.setMembers(members);
      }
      if (!below(4)) continue;
      const alone = placesIn(root).at(-1 - below(5));
      if (alone && !below(3)) {
        checker.checkOnly(alone);
        shown.delete(alone);
      }
      for (const changed of checker.check()) shown.delete(changed);

      const { failures } = validate(rule, root.snapshot);
      if (!below(3)) expect(checker.failures).toEqual(failures);
      for (const part of placesIn(root)) {
        if (!shown.has(part) && !below(4)) shown.set(part, part.failures);
        if (shown.has(part)) expect(shown.get(part)).toEqual(failures.filter(({ path }) => root.route(path) === part));
      }
    }
  });
});
