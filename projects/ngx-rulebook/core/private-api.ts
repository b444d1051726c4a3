// For this package's other entry points. As in Angular, a name with ɵ is private and may change in any release.
export { isDisabledAt as ɵisDisabledAt } from './async/is-disabled';
export { finish as ɵfinish, firstPass as ɵfirstPass } from './async/validate-async';
export { isEmpty as ɵisEmpty } from './built-in/empty';
export { Checker as ɵChecker } from './checker/checker';
export { areAlike as ɵareAlike } from './checker/content';
export { FormPlace as ɵFormPlace } from './checker/form-place';
export { guarded as ɵguarded } from './checker/guard';
export { displayable as ɵdisplayable } from './report/displayable';
export { localize as ɵlocalize } from './report/localize';
export { INVALID as ɵINVALID, UNCHECKED as ɵUNCHECKED, fill as ɵfill } from './report/message';
export { ownWords as ɵownWords } from './report/own-words';
export { blocks as ɵblocks } from './report/severity';
export { readField as ɵreadField } from './run/position';
export { toNode as ɵtoNode } from './tree/all';
export { demandsValue as ɵdemandsValue } from './tree/demands-value';
export { RuleNode as ɵRuleNode } from './tree/node';
export type { AnyRule as ɵAnyRule, Unchecked as ɵUnchecked } from './tree/rule';
export { holdsAsync as ɵholdsAsync } from './tree/search';
