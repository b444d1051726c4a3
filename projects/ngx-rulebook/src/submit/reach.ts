import type { ɵFormPlace as FormPlace } from 'ngx-rulebook/core';
import type { FormAdapter, Reach } from './form-adapter';

/**
 * Lists all that some parts of a form reach, the innermost first. `enter` is told of each before it is looked into, since
 * a form that is locked as a whole shows what it holds only to an attempt.
 */
export function reachOf(form: FormAdapter, parts: readonly FormPlace[], enter?: (reach: Reach) => void): Reach[] {
  const found: Reach[] = [];
  const places = new Set<FormPlace>();
  const isFound = (place: FormPlace | undefined): boolean => !!place && (places.has(place) || isFound(place.parent));
  const queue = parts.map((part): Reach => ({ form, part, role: 'own' }));
  for (const reach of queue) {
    if (isFound(reach.part)) continue;
    places.add(reach.part);
    found.push(reach);
    enter?.(reach);
    if (hasOwnControls(reach)) for (const next of reach.form.formsIn(reach.part)) queue.push(next);
  }
  return found.reverse();
}

export function hasOwnControls({ role }: Reach): boolean {
  return role === 'own' || role === 'subForm';
}

export function formsOf(reaches: readonly Reach[]): FormAdapter[] {
  return [...new Set(reaches.map(({ form }) => form))];
}

/** The forms that a retry is for. It goes down, and never up. */
export function formsBeneath(reaches: readonly Reach[]): FormAdapter[] {
  return formsOf(reaches.filter(({ role }) => role !== 'around'));
}
