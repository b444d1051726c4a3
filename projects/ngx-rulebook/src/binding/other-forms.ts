import type { Reach } from '../submit/form-adapter';
import { type ControlLink, linkAt, linksOf } from './control-link';
import { subFormOf } from './object-fields';

/** The other bindings that have a say on the controls of a part, and the sub-forms in it. */
export function formsIn(part: ControlLink): Reach[] {
  return part.checkedLinks().flatMap((link): Reach[] => {
    const others = linksOf(link.control).filter(
      (other) => other.owner !== link.owner && (link === part || !other.parent),
    );
    const subForm = subFormOf(link.place);
    const reaches = others.map(({ owner, place, depth }): Reach => ({
      form: owner,
      part: place,
      role: depth > link.depth ? 'around' : 'inside',
    }));
    return subForm ? [...reaches, { form: linkAt(subForm).owner, part: subForm, role: 'subForm' }] : reaches;
  });
}
