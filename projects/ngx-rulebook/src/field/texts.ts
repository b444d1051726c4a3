// Every text that the display supplies, under the name by which a setting replaces it. The names are public.

/** The components' own words. */
export const TEXTS = {
  pending: 'Checking…',
  retry: 'Retry',
  severityException: 'Error',
  severityWarning: 'Warning',
  severityInformation: 'Note',
  summaryErrors: 'There is a problem',
  summaryWarnings: 'Please note',
};

/** For Angular's own validators: the words of the rules that have the same names. */
export const VALIDATOR_TEXTS: Readonly<Record<string, string>> = {
  required: 'This field is required.',
  email: 'Enter a valid email address.',
  pattern: 'Use the expected format.',
  min: 'Enter {min} or more.',
  max: 'Enter {max} or less.',
  minlength: 'Enter at least {requiredLength} characters.',
  maxlength: 'Enter at most {requiredLength} characters.',
};

/** For the errors of date pickers, masks and other inputs. */
export const INPUT_TEXTS = {
  mask: 'Use the format {requiredMask}.',
  minDate: 'Enter a date on or after {minDate}.',
  maxDate: 'Enter a date on or before {maxDate}.',
  minTime: 'Enter {minTime} or later.',
  maxTime: 'Enter {maxTime} or earlier.',
  unavailableDate: 'Choose another date.',
  unreadableNumber: 'Enter a number.',
  unreadableDate: 'Enter a valid date.',
  unreadableTime: 'Enter a valid time.',
  notChosen: 'Choose one of the options.',
};

export type TextName = keyof typeof TEXTS;
export type InputTextName = keyof typeof INPUT_TEXTS;
