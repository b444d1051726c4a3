import type { RuleResult } from 'ngx-rulebook/core';
import type { Field } from './field';

interface InputSupport {
  focusFirstInvalid?: (parts: readonly Field[]) => void;
  isTypingIn?: (form: Field, event: Event) => boolean;
  takeUpText?: (form: Field, isQuiet: boolean) => void;
  explainErrors?: (failures: readonly RuleResult[], value: unknown) => RuleResult[];
}

/** What the library does for inputs. `supportInputs` fills it in, so that a bundle without `RuleInput` holds none of it. */
export const inputSupport: InputSupport = {};
