import { type Path, type RuleResult, ɵisUnchecked as isUnchecked } from 'ngx-rulebook/core';
import { toResult } from '../field/failures';
import type { Field } from '../field/field';
import { LabelReader, labelOfPath } from '../page/labels';
import { linesOf } from '../field/lines';
import { nameOf } from '../page/names';
import { injectSettings } from '../field/settings';
import { isDue, visibleFailures } from '../field/timing';
import { resultsOf } from '../page/views';
import { injectWording } from '../field/wording';
import { SUB_FORM_ERROR } from './outer-status';

/** Gives a function that words what is due on the fields of a form that have no `<rb-results>`, under their labels. */
export function injectUnseenMessages(): (form: Field) => RuleResult[] {
  const settings = injectSettings();
  const word = injectWording();

  const ofField = (field: Field, path: Path, labels: LabelReader): RuleResult[] =>
    linesOf(visibleFailures(field, isDue(field, settings)), word).map(({ $implicit: text, result }) => {
      const name = nameOf(field, labels)?.label;
      const message = `${name?.length ? name : labelOfPath(path)}: ${text}`;
      // The reason is what has the retry offered.
      const reason = isUnchecked(result) && { reason: 'unchecked' };
      return { ...toResult(SUB_FORM_ERROR, { message, ...reason }), severity: result.severity };
    });

  const inside = (holder: Field, path: Path, labels: LabelReader): RuleResult[] =>
    (holder.children() ?? []).flatMap(([key, field]) => {
      const isShown = resultsOf(field)().length > 0;
      // The `<rb-results>` of a sub-form speaks for all that is in it.
      if (isShown && field.subForm) return [];
      return [...(isShown ? [] : ofField(field, [...path, key], labels)), ...inside(field, [...path, key], labels)];
    });

  return (form) => inside(form, [], new LabelReader());
}
