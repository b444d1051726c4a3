import { focusFirstInvalid } from './focus';
import { explainInputErrors } from '../field/input-errors';
import { inputSupport } from '../field/input-support';

/** Lets a submit focus inputs, and messages explain their errors. It keeps no state, so applications can share it. */
export function supportInputs(): void {
  inputSupport.focusFirstInvalid = focusFirstInvalid;
  inputSupport.explainErrors = explainInputErrors;
}
