import { type Messages, plural } from 'ngx-rulebook';

/** Messages by rule name. Numbers and dates in a `{placeholder}` follow the locale. */
export const germanMessages: Messages = {
  // Built-in rules
  required: 'Füllen Sie dieses Feld aus.',
  email: 'Geben Sie eine gültige E-Mail-Adresse ein.',
  minlength: plural('requiredLength', {
    one: 'Geben Sie mindestens ein Zeichen ein.',
    other: 'Geben Sie mindestens {requiredLength} Zeichen ein.',
  }),
  maxlength: plural('requiredLength', {
    one: 'Geben Sie höchstens ein Zeichen ein.',
    other: 'Geben Sie höchstens {requiredLength} Zeichen ein.',
  }),
  pattern: 'Das Format stimmt nicht.',
  integer: 'Geben Sie eine ganze Zahl ein.',
  range: 'Geben Sie eine Zahl von {min} bis {max} ein.',
  minDate: 'Wählen Sie den {minDate} oder einen späteren Tag.',
  maxFileSize:
    '{fileName} ist {actualSize} {actualUnit} groß. Wählen Sie eine Datei mit höchstens {maxSize} {maxUnit}.',
  fileType: '{fileName} hat den falschen Typ. Wählen Sie einen von diesen: {accept}.',
  convert: 'Geben Sie eine ganze Zahl ein.',
  oneOf: 'Wählen Sie einen der angebotenen Werte.',
  sameAs: 'Die Passwörter stimmen nicht überein.',
  unique: 'Dieser Artikel ist doppelt.',

  // The demo's rules
  emailFree: 'Diese Adresse hat schon ein Konto.',
  guessable: 'Dieses Passwort ist leicht zu erraten.',
  plan: 'Dieser Tarif passt nicht.',
  starterSeats: 'Starter hat 1 bis 3 Plätze.',
  teamSeats: 'Team hat 4 bis 50 Plätze.',
  teamCompany: 'Team ist für Unternehmen.',
  postcode: 'Eine Postleitzahl hat fünf Ziffern.',
  hasLines: 'Fügen Sie mindestens eine Position hinzu.',
  productChosen: 'Wählen Sie einen Artikel.',
  bulk: 'Mehr als {max} Stück dauern eine Woche länger.',
  withinCredit: 'Die Summe liegt über Ihrem Kreditlimit.',
  outOfStock: 'Nicht genug auf Lager.',
  largeParty: 'Mehr als {max} Gäste sitzen an zwei Tischen.',
  phone: 'Geben Sie 6 bis 20 Ziffern ein.',

  // The library's own texts
  unchecked: 'Das konnte nicht geprüft werden. Versuchen Sie es erneut.',
  wrongType: 'Dieser Wert hat den falschen Typ.',
  invalid: 'Dieser Wert ist ungültig.',
  pending: 'Wird geprüft…',
  summaryErrors: 'Bitte korrigieren Sie diese Angaben',
  summaryWarnings: 'Bitte beachten Sie',
  severityException: 'Fehler',
  severityWarning: 'Warnung',
  severityInformation: 'Hinweis',
};
