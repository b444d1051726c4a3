import { focusFirstInvalid } from './focus';
import { explainInputErrors } from '../field/input-errors';
import { inputSupport } from '../field/input-support';
import { isTypingIn, takeUpText } from './typed-text';

/** Lets a submit read and focus inputs, and messages explain their errors. It keeps no state, so applications can share it. */
export function supportInputs(): void {
  inputSupport.focusFirstInvalid = focusFirstInvalid;
  inputSupport.isTypingIn = isTypingIn;
  inputSupport.takeUpText = takeUpText;
  inputSupport.explainErrors = explainInputErrors;
}
