import type { Reach } from '../submit/form-adapter';
import { type ControlLink, linkAt, linksOf } from './control-link';
import { subFormOf } from './object-fields';

/** The other bindings that have a say on the controls of a part, and the sub-forms in it. */
export function formsIn(part: ControlLink): Reach[] {
  return part.checkedLinks().flatMap((link) => {
    const others = linksOf(link.control).filter(
      (other) => other.owner !== link.owner && (link === part || !other.parent),
    );
    const subForm = subFormOf(link.place);
    return [
      ...others.map((other) => reachOf(other, other.depth > link.depth ? 'around' : 'inside')),
      ...(subForm ? [reachOf(linkAt(subForm), 'subForm')] : []),
    ];
  });
}

function reachOf({ owner, place }: ControlLink, role: Reach['role']): Reach {
  return { form: owner, part: place, role };
}
