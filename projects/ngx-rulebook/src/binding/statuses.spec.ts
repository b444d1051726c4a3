import { signal } from '@angular/core';
import { StatusChangeEvent } from '@angular/forms';
import { bindRules } from 'ngx-rulebook';
import { each, required, rules, when } from 'ngx-rulebook/core';
import { fb, statusesOf } from '../spec-support/forms';
import { elapse, useFakeTime } from '../spec-support/time';

/** A form whose rows all need a note while its checkbox is ticked, or while a signal says so. */
function strictForm(length: number) {
  const isAudited = signal(false);
  const rows = fb.array(Array.from({ length }, () => fb.group({ note: '' })));
  const form = fb.group({ isStrict: false, rows });
  const isDue = (_: unknown, { root }: { root: unknown }) =>
    (root as typeof form.value).isStrict === true || isAudited();
  bindRules(form, rules({ rows: each(rules({ note: when(isDue, required()) })) }));
  return { form, rows, isAudited, notes: rows.controls.map(({ controls }) => controls.note) };
}

describe('one change that changes the errors of many rows', () => {
  useFakeTime();

  const causes: Record<string, (made: ReturnType<typeof strictForm>, isOn: boolean) => void> = {
    'a checkbox': ({ form }, isOn) => {
      form.controls.isStrict.setValue(isOn);
    },
    'a signal': ({ isAudited }, isOn) => {
      isAudited.set(isOn);
    },
  };

  for (const [cause, turn] of Object.entries(causes)) {
    it(`has each of 1,000 rows emit its own status, and the list and the form a few, for ${cause}`, async () => {
      const made = strictForm(1000);
      const inRows = [...made.notes, ...made.rows.controls].map(statusesOf);
      const above = [made.rows, made.form].map(statusesOf);
      for (const status of ['INVALID', 'VALID']) {
        turn(made, status === 'INVALID');
        await elapse(0);
        expect(new Set(inRows.map((heard) => heard.splice(0).join()))).toEqual(new Set([status]));
        for (const heard of above) {
          expect(heard.length).toBeLessThanOrEqual(3);
          expect(new Set(heard.splice(0))).toEqual(new Set([status]));
        }
      }
    });
  }

  it("shows a row's subscribers the whole form, with its final status", () => {
    const { form, notes } = strictForm(3);
    const seen: unknown[] = [];
    for (const note of notes) {
      const look = () => seen.push([note.root === form, form.status, notes.every(({ invalid }) => invalid)]);
      note.statusChanges.subscribe(look);
      note.events.subscribe((event) => event instanceof StatusChangeEvent && look());
    }
    form.controls.isStrict.setValue(true);
    expect(seen).toEqual(new Array(6).fill([true, 'INVALID', true]));
    expect(notes.map(({ root }) => root === form)).toEqual([true, true, true]);
  });

  it("takes up what a row's subscriber writes into that row", () => {
    const { form, notes } = strictForm(3);
    for (const note of notes) {
      note.statusChanges.subscribe((status) => {
        if (status === 'INVALID') note.setValue('none');
      });
    }
    const heard = statusesOf(form);
    form.controls.isStrict.setValue(true);
    expect([form.value.rows, form.status, heard.at(-1)]).toEqual([
      new Array(3).fill({ note: 'none' }),
      'VALID',
      'VALID',
    ]);
  });

  it("lets a row's subscriber remove that row", () => {
    const { form, rows } = strictForm(3);
    for (const row of rows.controls) {
      row.statusChanges.subscribe(() => {
        if (rows.controls.includes(row)) rows.removeAt(rows.controls.indexOf(row));
      });
    }
    form.controls.isStrict.setValue(true);
    expect([form.value.rows, form.status]).toEqual([[], 'VALID']);
  });
});
