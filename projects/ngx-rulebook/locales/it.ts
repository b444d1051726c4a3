import type { Language } from 'ngx-rulebook/core';
import { language } from './language';

const TEXTS = [
  'Questo campo è obbligatorio.', // This field is required.
  'Seleziona questa opzione.', // This must be selected.
  'Non selezionare questa opzione.', // This must not be selected.
  'Inserisci un valore.', // This must be given.
  'Non inserire alcun valore.', // This must not be given.
  'Inserisci un indirizzo email valido.', // Enter a valid email address.
  'Inserisci un indirizzo web valido.', // Enter a valid web address.
  'Inserisci un UUID valido.', // Enter a valid UUID.
  'Usa il formato previsto.', // Use the expected format.
  'Usa il formato {0}.', // Use the format {requiredMask}.
  'Il valore deve essere {0}.', // This must be {expected}.
  'Questo non è il valore previsto.', // This is not the expected value.
  'Scegli un altro valore.', // Choose a different value.
  'Scegli uno dei valori consentiti.', // Choose one of the allowed values.
  'Scegli una delle opzioni.', // Choose one of the options.
  'I valori non corrispondono.', // The values do not match.
  'Questo valore è già nell’elenco.', // This is already in the list.
  'Nessun risultato per questo valore.', // Nothing was found for this value.
  'Questo valore non è consentito.', // This value is not allowed.
  'Questo campo non è consentito.', // This field is not allowed.
  'Questo tipo di valore non è supportato.', // This kind of value is not supported.
  'Inserisci un numero intero.', // Enter a whole number.
  'Inserisci un multiplo di {0}.', // Enter a multiple of {step}.
  'Inserisci almeno {0}.', // Enter {min} or more.
  'Inserisci al massimo {0}.', // Enter {max} or less.
  'Inserisci più di {0}.', // Enter more than {min}.
  'Inserisci meno di {0}.', // Enter less than {max}.
  'Inserisci un numero da {0} a {1}.', // Enter a number from {min} to {max}.
  'Inserisci più di {0} e meno di {1}.', // Enter more than {min} and less than {max}.
  'Inserisci almeno #.', // Enter at least {requiredLength} characters.
  'Inserisci al massimo #.', // Enter at most {requiredLength} characters.
  'Inserisci più di #.', // Enter more than {requiredLength} characters.
  'Inserisci meno di #.', // Enter fewer than {requiredLength} characters.
  'Inserisci una data non precedente al giorno {0}.', // Enter a date on or after {minDate}.
  'Inserisci una data non successiva al giorno {0}.', // Enter a date on or before {maxDate}.
  'Inserisci una data successiva al giorno {0}.', // Enter a date after {minDate}.
  'Inserisci una data precedente al giorno {0}.', // Enter a date before {maxDate}.
  'Inserisci un orario non precedente alle {0}.', // Enter a time at or after {minTime}.
  'Inserisci un orario non successivo alle {0}.', // Enter a time at or before {maxTime}.
  'Inserisci un orario successivo alle {0}.', // Enter a time after {minTime}.
  'Inserisci un orario precedente alle {0}.', // Enter a time before {maxTime}.
  'Inserisci un orario non precedente alle {0} del giorno {1}.', // Enter a time at or after {minTime} on {minDate}.
  'Inserisci un orario non successivo alle {0} del giorno {1}.', // Enter a time at or before {maxTime} on {maxDate}.
  'Inserisci un orario successivo alle {0} del giorno {1}.', // Enter a time after {minTime} on {minDate}.
  'Inserisci un orario precedente alle {0} del giorno {1}.', // Enter a time before {maxTime} on {maxDate}.
  'Inserisci un orario non precedente alle {0}.', // Enter {minTime} or later.
  'Inserisci un orario non successivo alle {0}.', // Enter {maxTime} or earlier.
  'Scegli un’altra data.', // Choose another date.
  'Inserisci una data valida.', // Enter a valid date.
  'Inserisci un orario valido.', // Enter a valid time.
  '{0} occupa {1} {2}. Scegli un file di massimo {3} {4}.', // {fileName} is {actualSize} {actualUnit}. Choose a file of at most {maxSize} {maxUnit}.
  'Il tipo di {0} non è valido. Scegli uno di questi: {1}.', // {fileName} is of the wrong type. Choose one of these: {accept}.
  'Inserisci un testo.', // Enter text.
  'Inserisci un numero.', // Enter a number.
  'Scegli sì o no.', // Choose yes or no.
  'Inserisci una data.', // Enter a date.
  'Inserisci un orario.', // Enter a time.
  'Scegli un file.', // Choose a file.
  'Il valore deve essere un elenco.', // This must be a list.
  'Il valore deve essere un oggetto.', // This must be an object.
  'Questo valore non è valido.', // This value is not valid.
  'Impossibile verificare questo valore. Riprova.', // This value could not be checked. Try again.
  'I dati contengono sé stessi.', // This data contains itself.
  'I dati hanno più di 256 livelli.', // This data is nested over 256 levels deep.
  'La richiesta non è valida.', // The request is not valid.
  'La richiesta contiene altri errori.', // The request has more errors than are listed.
  'Verifica in corso…', // Checking…
  'Riprova', // Retry
  'Errore', // Error
  'Avviso', // Warning
  'Nota', // Note
  'C’è un problema', // There is a problem
  'Attenzione', // Please note
];
const CHARACTERS = { one: '{0} carattere', many: '{0} di caratteri', other: '{0} caratteri' };
const ITEMS = { one: '{0} elemento', many: '{0} di elementi', other: '{0} elementi' };

/** Italian. */
export const it: Language = /* @__PURE__ */ language('it', TEXTS, CHARACTERS, ITEMS);
