import type { Language } from 'ngx-rulebook/core';
import { language } from './language';

const TEXTS = [
  'Füllen Sie dieses Feld aus.', // This field is required.
  'Dies muss ausgewählt sein.', // This must be selected.
  'Dies darf nicht ausgewählt sein.', // This must not be selected.
  'Geben Sie einen Wert ein.', // This must be given.
  'Geben Sie keinen Wert ein.', // This must not be given.
  'Geben Sie eine gültige E-Mail-Adresse ein.', // Enter a valid email address.
  'Geben Sie eine gültige Webadresse ein.', // Enter a valid web address.
  'Geben Sie eine gültige UUID ein.', // Enter a valid UUID.
  'Verwenden Sie das erwartete Format.', // Use the expected format.
  'Verwenden Sie das Format {0}.', // Use the format {requiredMask}.
  'Der Wert muss {0} sein.', // This must be {expected}.
  'Dies ist nicht der erwartete Wert.', // This is not the expected value.
  'Wählen Sie einen anderen Wert.', // Choose a different value.
  'Wählen Sie einen der zulässigen Werte.', // Choose one of the allowed values.
  'Wählen Sie eine der Optionen.', // Choose one of the options.
  'Die Werte stimmen nicht überein.', // The values do not match.
  'Dieser Wert ist schon in der Liste.', // This is already in the list.
  'Zu diesem Wert wurde nichts gefunden.', // Nothing was found for this value.
  'Dieser Wert ist nicht zulässig.', // This value is not allowed.
  'Dieses Feld ist nicht zulässig.', // This field is not allowed.
  'Diese Art von Wert ist nicht zulässig.', // This kind of value is not supported.
  'Geben Sie eine ganze Zahl ein.', // Enter a whole number.
  'Geben Sie ein Vielfaches von {0} ein.', // Enter a multiple of {step}.
  'Geben Sie mindestens {0} ein.', // Enter {min} or more.
  'Geben Sie höchstens {0} ein.', // Enter {max} or less.
  'Geben Sie mehr als {0} ein.', // Enter more than {min}.
  'Geben Sie weniger als {0} ein.', // Enter less than {max}.
  'Geben Sie eine Zahl von {0} bis {1} ein.', // Enter a number from {min} to {max}.
  'Geben Sie mehr als {0} und weniger als {1} ein.', // Enter more than {min} and less than {max}.
  'Geben Sie mindestens # ein.', // Enter at least {requiredLength} characters.
  'Geben Sie höchstens # ein.', // Enter at most {requiredLength} characters.
  'Geben Sie mehr als # ein.', // Enter more than {requiredLength} characters.
  'Geben Sie weniger als # ein.', // Enter fewer than {requiredLength} characters.
  'Geben Sie ein Datum ab dem {0} ein.', // Enter a date on or after {minDate}.
  'Geben Sie ein Datum bis zum {0} ein.', // Enter a date on or before {maxDate}.
  'Geben Sie ein Datum nach dem {0} ein.', // Enter a date after {minDate}.
  'Geben Sie ein Datum vor dem {0} ein.', // Enter a date before {maxDate}.
  'Geben Sie eine Uhrzeit ab {0} ein.', // Enter a time at or after {minTime}.
  'Geben Sie eine Uhrzeit bis {0} ein.', // Enter a time at or before {maxTime}.
  'Geben Sie eine Uhrzeit nach {0} ein.', // Enter a time after {minTime}.
  'Geben Sie eine Uhrzeit vor {0} ein.', // Enter a time before {maxTime}.
  'Geben Sie einen Zeitpunkt ab dem {1} um {0} ein.', // Enter a time at or after {minTime} on {minDate}.
  'Geben Sie einen Zeitpunkt bis zum {1} um {0} ein.', // Enter a time at or before {maxTime} on {maxDate}.
  'Geben Sie einen Zeitpunkt nach dem {1} um {0} ein.', // Enter a time after {minTime} on {minDate}.
  'Geben Sie einen Zeitpunkt vor dem {1} um {0} ein.', // Enter a time before {maxTime} on {maxDate}.
  'Geben Sie eine Uhrzeit ab {0} ein.', // Enter {minTime} or later.
  'Geben Sie eine Uhrzeit bis {0} ein.', // Enter {maxTime} or earlier.
  'Wählen Sie ein anderes Datum.', // Choose another date.
  'Geben Sie ein gültiges Datum ein.', // Enter a valid date.
  'Geben Sie eine gültige Uhrzeit ein.', // Enter a valid time.
  '{0} ist {1} {2} groß. Wählen Sie eine Datei mit höchstens {3} {4}.', // {fileName} is {actualSize} {actualUnit}. Choose a file of at most {maxSize} {maxUnit}.
  '{0} hat den falschen Typ. Wählen Sie einen dieser Typen: {1}.', // {fileName} is of the wrong type. Choose one of these: {accept}.
  'Geben Sie einen Text ein.', // Enter text.
  'Geben Sie eine Zahl ein.', // Enter a number.
  'Wählen Sie Ja oder Nein.', // Choose yes or no.
  'Geben Sie ein Datum ein.', // Enter a date.
  'Geben Sie eine Uhrzeit ein.', // Enter a time.
  'Wählen Sie eine Datei.', // Choose a file.
  'Der Wert muss eine Liste sein.', // This must be a list.
  'Der Wert muss ein Objekt sein.', // This must be an object.
  'Dieser Wert ist ungültig.', // This value is not valid.
  'Dieser Wert konnte nicht geprüft werden. Versuchen Sie es erneut.', // This value could not be checked. Try again.
  'Die Daten enthalten sich selbst.', // This data contains itself.
  'Die Daten haben mehr als 256 Ebenen.', // This data is nested over 256 levels deep.
  'Die Anfrage ist ungültig.', // The request is not valid.
  'Die Anfrage hat weitere Fehler.', // The request has more errors than are listed.
  'Wird geprüft…', // Checking…
  'Erneut versuchen', // Retry
  'Fehler', // Error
  'Warnung', // Warning
  'Hinweis', // Note
  'Es gibt ein Problem', // There is a problem
  'Bitte beachten Sie', // Please note
];
const CHARACTERS = { other: '{0} Zeichen' };
const ITEMS = { one: '{0} Eintrag', other: '{0} Einträge' };

/** German. */
export const de: Language = /* @__PURE__ */ language('de', TEXTS, CHARACTERS, ITEMS);
