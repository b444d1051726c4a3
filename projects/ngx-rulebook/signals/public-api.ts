export { applyRules } from './apply-rules';
export { validationOf, type SignalFormValidation } from './validation-of';
