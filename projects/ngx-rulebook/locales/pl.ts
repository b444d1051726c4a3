import type { Language } from 'ngx-rulebook/core';
import { language } from './language';

const TEXTS = [
  'To pole jest wymagane.', // This field is required.
  'Zaznacz to pole.', // This must be selected.
  'Nie zaznaczaj tego pola.', // This must not be selected.
  'Podaj wartość.', // This must be given.
  'Nie podawaj wartości.', // This must not be given.
  'Podaj prawidłowy adres e-mail.', // Enter a valid email address.
  'Podaj prawidłowy adres URL.', // Enter a valid web address.
  'Podaj prawidłowy UUID.', // Enter a valid UUID.
  'Użyj wymaganego formatu.', // Use the expected format.
  'Użyj formatu {0}.', // Use the format {requiredMask}.
  'Wymagana wartość to {0}.', // This must be {expected}.
  'Wymagana jest inna wartość.', // This is not the expected value.
  'Wybierz inną wartość.', // Choose a different value.
  'Wybierz jedną z dozwolonych wartości.', // Choose one of the allowed values.
  'Wybierz jedną z opcji.', // Choose one of the options.
  'Wartości nie są zgodne.', // The values do not match.
  'Ta wartość jest już na liście.', // This is already in the list.
  'Nie znaleziono tej wartości.', // Nothing was found for this value.
  'Ta wartość jest niedozwolona.', // This value is not allowed.
  'To pole jest niedozwolone.', // This field is not allowed.
  'Ten typ wartości jest niedozwolony.', // This kind of value is not supported.
  'Podaj liczbę całkowitą.', // Enter a whole number.
  'Podaj wielokrotność {0}.', // Enter a multiple of {step}.
  'Podaj co najmniej {0}.', // Enter {min} or more.
  'Podaj co najwyżej {0}.', // Enter {max} or less.
  'Podaj więcej niż {0}.', // Enter more than {min}.
  'Podaj mniej niż {0}.', // Enter less than {max}.
  'Podaj liczbę od {0} do {1}.', // Enter a number from {min} to {max}.
  'Podaj więcej niż {0} i mniej niż {1}.', // Enter more than {min} and less than {max}.
  'Podaj co najmniej #.', // Enter at least {requiredLength} characters.
  'Podaj co najwyżej #.', // Enter at most {requiredLength} characters.
  'Podaj więcej niż #.', // Enter more than {requiredLength} characters.
  'Podaj mniej niż #.', // Enter fewer than {requiredLength} characters.
  'Podaj datę nie wcześniejszą niż {0}.', // Enter a date on or after {minDate}.
  'Podaj datę nie późniejszą niż {0}.', // Enter a date on or before {maxDate}.
  'Podaj datę późniejszą niż {0}.', // Enter a date after {minDate}.
  'Podaj datę wcześniejszą niż {0}.', // Enter a date before {maxDate}.
  'Podaj godzinę nie wcześniejszą niż {0}.', // Enter a time at or after {minTime}.
  'Podaj godzinę nie późniejszą niż {0}.', // Enter a time at or before {maxTime}.
  'Podaj godzinę późniejszą niż {0}.', // Enter a time after {minTime}.
  'Podaj godzinę wcześniejszą niż {0}.', // Enter a time before {maxTime}.
  'Podaj datę nie wcześniejszą niż {1}, {0}.', // Enter a time at or after {minTime} on {minDate}.
  'Podaj datę nie późniejszą niż {1}, {0}.', // Enter a time at or before {maxTime} on {maxDate}.
  'Podaj datę późniejszą niż {1}, {0}.', // Enter a time after {minTime} on {minDate}.
  'Podaj datę wcześniejszą niż {1}, {0}.', // Enter a time before {maxTime} on {maxDate}.
  'Podaj godzinę nie wcześniejszą niż {0}.', // Enter {minTime} or later.
  'Podaj godzinę nie późniejszą niż {0}.', // Enter {maxTime} or earlier.
  'Wybierz inną datę.', // Choose another date.
  'Podaj prawidłową datę.', // Enter a valid date.
  'Podaj prawidłową godzinę.', // Enter a valid time.
  'Plik {0} ma {1} {2}. Wybierz plik do {3} {4}.', // {fileName} is {actualSize} {actualUnit}. Choose a file of at most {maxSize} {maxUnit}.
  'Plik {0} ma nieprawidłowy typ. Wybierz jeden z tych: {1}.', // {fileName} is of the wrong type. Choose one of these: {accept}.
  'Podaj tekst.', // Enter text.
  'Podaj liczbę.', // Enter a number.
  'Wybierz tak lub nie.', // Choose yes or no.
  'Podaj datę.', // Enter a date.
  'Podaj godzinę.', // Enter a time.
  'Wybierz plik.', // Choose a file.
  'Wymagana jest lista.', // This must be a list.
  'Wymagany jest obiekt.', // This must be an object.
  'Ta wartość jest nieprawidłowa.', // This value is not valid.
  'Nie udało się sprawdzić wartości. Spróbuj ponownie.', // This value could not be checked. Try again.
  'Dane zawierają cykl.', // This data contains itself.
  'Dane mają więcej niż 256 poziomów.', // This data is nested over 256 levels deep.
  'Żądanie jest nieprawidłowe.', // The request is not valid.
  'Żądanie ma więcej błędów.', // The request has more errors than are listed.
  'Sprawdzanie…', // Checking…
  'Spróbuj ponownie', // Retry
  'Błąd', // Error
  'Ostrzeżenie', // Warning
  'Informacja', // Note
  'Wystąpił problem', // There is a problem
  'Uwaga', // Please note
];
const CHARACTERS = { one: '{0} znak', few: '{0} znaki', other: '{0} znaków' };
const ITEMS = { one: '{0} element', few: '{0} elementy', other: '{0} elementów' };

/** Polish. */
export const pl: Language = /* @__PURE__ */ language('pl', TEXTS, CHARACTERS, ITEMS);
