import type { Language } from 'ngx-rulebook/core';
import { language } from './language';

const TEXTS = [
  'Ce champ est obligatoire.', // This field is required.
  'Cette option doit être sélectionnée.', // This must be selected.
  'Cette option ne doit pas être sélectionnée.', // This must not be selected.
  'Saisissez une valeur.', // This must be given.
  'Ne saisissez pas de valeur.', // This must not be given.
  'Saisissez une adresse e-mail valide.', // Enter a valid email address.
  'Saisissez une adresse web valide.', // Enter a valid web address.
  'Saisissez un UUID valide.', // Enter a valid UUID.
  'Utilisez le format attendu.', // Use the expected format.
  'Utilisez le format {0}.', // Use the format {requiredMask}.
  'La valeur doit être {0}.', // This must be {expected}.
  'Ce n’est pas la valeur attendue.', // This is not the expected value.
  'Choisissez une autre valeur.', // Choose a different value.
  'Choisissez une valeur autorisée.', // Choose one of the allowed values.
  'Choisissez une option.', // Choose one of the options.
  'Les valeurs ne correspondent pas.', // The values do not match.
  'Cette valeur est déjà dans la liste.', // This is already in the list.
  'Aucun résultat pour cette valeur.', // Nothing was found for this value.
  'Cette valeur n’est pas autorisée.', // This value is not allowed.
  'Ce champ n’est pas autorisé.', // This field is not allowed.
  'Ce type de valeur n’est pas autorisé.', // This kind of value is not supported.
  'Saisissez un nombre entier.', // Enter a whole number.
  'Saisissez un multiple de {0}.', // Enter a multiple of {step}.
  'Saisissez au moins {0}.', // Enter {min} or more.
  'Saisissez au plus {0}.', // Enter {max} or less.
  'Saisissez plus de {0}.', // Enter more than {min}.
  'Saisissez moins de {0}.', // Enter less than {max}.
  'Saisissez un nombre de {0} à {1}.', // Enter a number from {min} to {max}.
  'Saisissez plus de {0} et moins de {1}.', // Enter more than {min} and less than {max}.
  'Saisissez au moins #.', // Enter at least {requiredLength} characters.
  'Saisissez au plus #.', // Enter at most {requiredLength} characters.
  'Saisissez plus de #.', // Enter more than {requiredLength} characters.
  'Saisissez moins de #.', // Enter fewer than {requiredLength} characters.
  'Saisissez une date à partir du {0}.', // Enter a date on or after {minDate}.
  'Saisissez une date jusqu’au {0}.', // Enter a date on or before {maxDate}.
  'Saisissez une date après le {0}.', // Enter a date after {minDate}.
  'Saisissez une date avant le {0}.', // Enter a date before {maxDate}.
  'Saisissez une heure à partir de {0}.', // Enter a time at or after {minTime}.
  'Saisissez une heure jusqu’à {0}.', // Enter a time at or before {maxTime}.
  'Saisissez une heure après {0}.', // Enter a time after {minTime}.
  'Saisissez une heure avant {0}.', // Enter a time before {maxTime}.
  'Saisissez une date à partir du {1} à {0}.', // Enter a time at or after {minTime} on {minDate}.
  'Saisissez une date jusqu’au {1} à {0}.', // Enter a time at or before {maxTime} on {maxDate}.
  'Saisissez une date après le {1} à {0}.', // Enter a time after {minTime} on {minDate}.
  'Saisissez une date avant le {1} à {0}.', // Enter a time before {maxTime} on {maxDate}.
  'Saisissez une heure à partir de {0}.', // Enter {minTime} or later.
  'Saisissez une heure jusqu’à {0}.', // Enter {maxTime} or earlier.
  'Choisissez une autre date.', // Choose another date.
  'Saisissez une date valide.', // Enter a valid date.
  'Saisissez une heure valide.', // Enter a valid time.
  '{0} fait {1} {2}. Choisissez un fichier de {3} {4} au plus.', // {fileName} is {actualSize} {actualUnit}. Choose a file of at most {maxSize} {maxUnit}.
  '{0} n’est pas du bon type. Choisissez parmi\u00A0: {1}.', // {fileName} is of the wrong type. Choose one of these: {accept}.
  'Saisissez du texte.', // Enter text.
  'Saisissez un nombre.', // Enter a number.
  'Choisissez oui ou non.', // Choose yes or no.
  'Saisissez une date.', // Enter a date.
  'Saisissez une heure.', // Enter a time.
  'Choisissez un fichier.', // Choose a file.
  'La valeur doit être une liste.', // This must be a list.
  'La valeur doit être un objet.', // This must be an object.
  'Cette valeur n’est pas valide.', // This value is not valid.
  'Cette valeur n’a pas pu être vérifiée. Réessayez.', // This value could not be checked. Try again.
  'Les données contiennent une boucle.', // This data contains itself.
  'Les données ont plus de 256 niveaux.', // This data is nested over 256 levels deep.
  'La requête n’est pas valide.', // The request is not valid.
  'La requête contient d’autres erreurs.', // The request has more errors than are listed.
  'Vérification…', // Checking…
  'Réessayer', // Retry
  'Erreur', // Error
  'Avertissement', // Warning
  'Remarque', // Note
  'Il y a un problème', // There is a problem
  'À noter', // Please note
];
const CHARACTERS = { one: '{0} caractère', many: '{0} de caractères', other: '{0} caractères' };
const ITEMS = { one: '{0} élément', many: '{0} d’éléments', other: '{0} éléments' };
const UNITS = { B: 'o', kB: 'ko', MB: 'Mo', GB: 'Go', TB: 'To' };

/** French. */
export const fr: Language = /* @__PURE__ */ language('fr', TEXTS, CHARACTERS, ITEMS, UNITS);
