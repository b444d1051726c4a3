import type { Language } from 'ngx-rulebook/core';
import { language } from './language';

const TEXTS = [
  'Este campo es obligatorio.', // This field is required.
  'Seleccione esta opción.', // This must be selected.
  'No seleccione esta opción.', // This must not be selected.
  'Introduzca un valor.', // This must be given.
  'No introduzca ningún valor.', // This must not be given.
  'Introduzca un correo electrónico válido.', // Enter a valid email address.
  'Introduzca una dirección web válida.', // Enter a valid web address.
  'Introduzca un UUID válido.', // Enter a valid UUID.
  'Use el formato esperado.', // Use the expected format.
  'Use el formato {0}.', // Use the format {requiredMask}.
  'El valor debe ser {0}.', // This must be {expected}.
  'Este no es el valor esperado.', // This is not the expected value.
  'Elija otro valor.', // Choose a different value.
  'Elija uno de los valores permitidos.', // Choose one of the allowed values.
  'Elija una de las opciones.', // Choose one of the options.
  'Los valores no coinciden.', // The values do not match.
  'Este valor ya está en la lista.', // This is already in the list.
  'No hay resultados para este valor.', // Nothing was found for this value.
  'Este valor no está permitido.', // This value is not allowed.
  'Este campo no está permitido.', // This field is not allowed.
  'Este tipo de valor no se admite.', // This kind of value is not supported.
  'Introduzca un número entero.', // Enter a whole number.
  'Introduzca un múltiplo de {0}.', // Enter a multiple of {step}.
  'Introduzca {0} o más.', // Enter {min} or more.
  'Introduzca {0} o menos.', // Enter {max} or less.
  'Introduzca más de {0}.', // Enter more than {min}.
  'Introduzca menos de {0}.', // Enter less than {max}.
  'Introduzca un número de {0} a {1}.', // Enter a number from {min} to {max}.
  'Introduzca más de {0} y menos de {1}.', // Enter more than {min} and less than {max}.
  'Introduzca al menos #.', // Enter at least {requiredLength} characters.
  'Introduzca como máximo #.', // Enter at most {requiredLength} characters.
  'Introduzca más de #.', // Enter more than {requiredLength} characters.
  'Introduzca menos de #.', // Enter fewer than {requiredLength} characters.
  'Introduzca una fecha igual o posterior al {0}.', // Enter a date on or after {minDate}.
  'Introduzca una fecha igual o anterior al {0}.', // Enter a date on or before {maxDate}.
  'Introduzca una fecha posterior al {0}.', // Enter a date after {minDate}.
  'Introduzca una fecha anterior al {0}.', // Enter a date before {maxDate}.
  'Introduzca una hora igual o posterior a {0}.', // Enter a time at or after {minTime}.
  'Introduzca una hora igual o anterior a {0}.', // Enter a time at or before {maxTime}.
  'Introduzca una hora posterior a {0}.', // Enter a time after {minTime}.
  'Introduzca una hora anterior a {0}.', // Enter a time before {maxTime}.
  'Introduzca una fecha igual o posterior al {1}, {0}.', // Enter a time at or after {minTime} on {minDate}.
  'Introduzca una fecha igual o anterior al {1}, {0}.', // Enter a time at or before {maxTime} on {maxDate}.
  'Introduzca una fecha posterior al {1}, {0}.', // Enter a time after {minTime} on {minDate}.
  'Introduzca una fecha anterior al {1}, {0}.', // Enter a time before {maxTime} on {maxDate}.
  'Introduzca una hora igual o posterior a {0}.', // Enter {minTime} or later.
  'Introduzca una hora igual o anterior a {0}.', // Enter {maxTime} or earlier.
  'Elija otra fecha.', // Choose another date.
  'Introduzca una fecha válida.', // Enter a valid date.
  'Introduzca una hora válida.', // Enter a valid time.
  '{0} ocupa {1} {2}. Elija un archivo de {3} {4} como máximo.', // {fileName} is {actualSize} {actualUnit}. Choose a file of at most {maxSize} {maxUnit}.
  'El tipo de {0} no es válido. Elija uno de estos: {1}.', // {fileName} is of the wrong type. Choose one of these: {accept}.
  'Introduzca un texto.', // Enter text.
  'Introduzca un número.', // Enter a number.
  'Elija sí o no.', // Choose yes or no.
  'Introduzca una fecha.', // Enter a date.
  'Introduzca una hora.', // Enter a time.
  'Elija un archivo.', // Choose a file.
  'El valor debe ser una lista.', // This must be a list.
  'El valor debe ser un objeto.', // This must be an object.
  'Este valor no es válido.', // This value is not valid.
  'No se pudo comprobar este valor. Inténtelo de nuevo.', // This value could not be checked. Try again.
  'Los datos se contienen a sí mismos.', // This data contains itself.
  'Los datos tienen más de 256 niveles.', // This data is nested over 256 levels deep.
  'La solicitud no es válida.', // The request is not valid.
  'La solicitud tiene más errores.', // The request has more errors than are listed.
  'Comprobando…', // Checking…
  'Reintentar', // Retry
  'Error', // Error
  'Advertencia', // Warning
  'Nota', // Note
  'Hay un problema', // There is a problem
  'Tenga en cuenta', // Please note
];
const CHARACTERS = { one: '{0} carácter', many: '{0} de caracteres', other: '{0} caracteres' };
const ITEMS = { one: '{0} elemento', many: '{0} de elementos', other: '{0} elementos' };

/** Spanish. */
export const es: Language = /* @__PURE__ */ language('es', TEXTS, CHARACTERS, ITEMS);
