import type { Path, RuleResult } from 'ngx-rulebook/core';
import { toResult } from '../display/failures';
import type { Field } from '../display/field';
import { LabelReader, labelOfPath } from '../display/labels';
import { linesOf } from '../display/lines';
import { nameOf } from '../display/names';
import { injectSettings } from '../display/settings';
import { isDue, visibleFailures } from '../display/timing';
import { resultsOf } from '../display/views';
import { injectWording } from '../display/wording';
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
      const reason = result.params['reason'] === 'unchecked' && { reason: 'unchecked' };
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
