import type { Language } from 'ngx-rulebook/core';
import { language } from './language';

const TEXTS = [
  'Dit veld is verplicht.', // This field is required.
  'Dit moet geselecteerd zijn.', // This must be selected.
  'Dit mag niet geselecteerd zijn.', // This must not be selected.
  'Vul een waarde in.', // This must be given.
  'Vul geen waarde in.', // This must not be given.
  'Vul een geldig e-mailadres in.', // Enter a valid email address.
  'Vul een geldig webadres in.', // Enter a valid web address.
  'Vul een geldige UUID in.', // Enter a valid UUID.
  'Gebruik de verwachte notatie.', // Use the expected format.
  'Gebruik de notatie {0}.', // Use the format {requiredMask}.
  'Dit moet {0} zijn.', // This must be {expected}.
  'Dit is niet de verwachte waarde.', // This is not the expected value.
  'Kies een andere waarde.', // Choose a different value.
  'Kies een van de toegestane waarden.', // Choose one of the allowed values.
  'Kies een van de opties.', // Choose one of the options.
  'De waarden komen niet overeen.', // The values do not match.
  'Dit staat al in de lijst.', // This is already in the list.
  'Er is niets gevonden voor deze waarde.', // Nothing was found for this value.
  'Deze waarde is niet toegestaan.', // This value is not allowed.
  'Dit veld is niet toegestaan.', // This field is not allowed.
  'Dit type waarde wordt niet ondersteund.', // This kind of value is not supported.
  'Vul een geheel getal in.', // Enter a whole number.
  'Vul een veelvoud van {0} in.', // Enter a multiple of {step}.
  'Vul minimaal {0} in.', // Enter {min} or more.
  'Vul maximaal {0} in.', // Enter {max} or less.
  'Vul meer dan {0} in.', // Enter more than {min}.
  'Vul minder dan {0} in.', // Enter less than {max}.
  'Vul een getal van {0} tot en met {1} in.', // Enter a number from {min} to {max}.
  'Vul meer dan {0} en minder dan {1} in.', // Enter more than {min} and less than {max}.
  'Vul minimaal # in.', // Enter at least {requiredLength} characters.
  'Vul maximaal # in.', // Enter at most {requiredLength} characters.
  'Vul meer dan # in.', // Enter more than {requiredLength} characters.
  'Vul minder dan # in.', // Enter fewer than {requiredLength} characters.
  'Vul een datum op of na {0} in.', // Enter a date on or after {minDate}.
  'Vul een datum op of vóór {0} in.', // Enter a date on or before {maxDate}.
  'Vul een datum na {0} in.', // Enter a date after {minDate}.
  'Vul een datum vóór {0} in.', // Enter a date before {maxDate}.
  'Vul {0} of later in.', // Enter a time at or after {minTime}.
  'Vul {0} of eerder in.', // Enter a time at or before {maxTime}.
  'Vul een tijd na {0} in.', // Enter a time after {minTime}.
  'Vul een tijd vóór {0} in.', // Enter a time before {maxTime}.
  'Vul {1} om {0} of later in.', // Enter a time at or after {minTime} on {minDate}.
  'Vul {1} om {0} of eerder in.', // Enter a time at or before {maxTime} on {maxDate}.
  'Vul een tijd na {1} om {0} in.', // Enter a time after {minTime} on {minDate}.
  'Vul een tijd vóór {1} om {0} in.', // Enter a time before {maxTime} on {maxDate}.
  'Vul {0} of later in.', // Enter {minTime} or later.
  'Vul {0} of eerder in.', // Enter {maxTime} or earlier.
  'Kies een andere datum.', // Choose another date.
  'Vul een geldige datum in.', // Enter a valid date.
  'Vul een geldige tijd in.', // Enter a valid time.
  '{0} is {1} {2}. Kies een bestand van maximaal {3} {4}.', // {fileName} is {actualSize} {actualUnit}. Choose a file of at most {maxSize} {maxUnit}.
  '{0} heeft het verkeerde type. Kies uit: {1}.', // {fileName} is of the wrong type. Choose one of these: {accept}.
  'Vul tekst in.', // Enter text.
  'Vul een getal in.', // Enter a number.
  'Kies ja of nee.', // Choose yes or no.
  'Vul een datum in.', // Enter a date.
  'Vul een tijd in.', // Enter a time.
  'Kies een bestand.', // Choose a file.
  'Dit moet een lijst zijn.', // This must be a list.
  'Dit moet een object zijn.', // This must be an object.
  'Deze waarde is ongeldig.', // This value is not valid.
  'Deze waarde kon niet worden gecontroleerd. Probeer het opnieuw.', // This value could not be checked. Try again.
  'Deze gegevens bevatten zichzelf.', // This data contains itself.
  'Deze gegevens hebben meer dan 256 niveaus.', // This data is nested over 256 levels deep.
  'Het verzoek is ongeldig.', // The request is not valid.
  'Het verzoek bevat nog meer fouten.', // The request has more errors than are listed.
  'Controleren…', // Checking…
  'Opnieuw proberen', // Retry
  'Fout', // Error
  'Waarschuwing', // Warning
  'Opmerking', // Note
  'Er is een probleem', // There is a problem
  'Let op', // Please note
];
const CHARACTERS = { one: '{0} teken', other: '{0} tekens' };
const ITEMS = { one: '{0} item', other: '{0} items' };

/** Dutch. */
export const nl: Language = /* @__PURE__ */ language('nl', TEXTS, CHARACTERS, ITEMS);
