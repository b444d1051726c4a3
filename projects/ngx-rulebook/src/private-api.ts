// For ngx-rulebook/signals. As in Angular, a name with ɵ is private and may change in any release.
export type { Filled as ɵFilled } from './binding/form-value';
export { LiveChecker as ɵLiveChecker } from './checker/live-checker';
export type { Field as ɵField } from './field/field';
export { otherForms as ɵotherForms } from './controls/field-of';
export { showFailure as ɵshowFailure } from './page/show-failure';
export { documentOf as ɵdocumentOf, outsideAngular as ɵoutsideAngular } from './checker/injection';
export { isTypingIn as ɵisTypingIn, takeUpText as ɵtakeUpText } from './page/typed-text';
export type {
  FormAdapter as ɵFormAdapter,
  OwnValidators as ɵOwnValidators,
  Reach as ɵReach,
  Verdict as ɵVerdict,
} from './submit/form-adapter';
export { Lock as ɵLock } from './submit/lock';
export { Validation as ɵValidation } from './submit/validation';
