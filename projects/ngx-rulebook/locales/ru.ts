import type { Language } from 'ngx-rulebook/core';
import { language } from './language';

const TEXTS = [
  'Заполните это поле.', // This field is required.
  'Отметьте это поле.', // This must be selected.
  'Не отмечайте это поле.', // This must not be selected.
  'Введите значение.', // This must be given.
  'Не вводите значение.', // This must not be given.
  'Введите корректный email.', // Enter a valid email address.
  'Введите корректный URL.', // Enter a valid web address.
  'Введите корректный UUID.', // Enter a valid UUID.
  'Неверный формат.', // Use the expected format.
  'Введите значение в формате {0}.', // Use the format {requiredMask}.
  'Ожидается значение {0}.', // This must be {expected}.
  'Ожидается другое значение.', // This is not the expected value.
  'Выберите другое значение.', // Choose a different value.
  'Выберите допустимое значение.', // Choose one of the allowed values.
  'Выберите значение в списке.', // Choose one of the options.
  'Значения не совпадают.', // The values do not match.
  'Значение уже есть в списке.', // This is already in the list.
  'Значение не найдено.', // Nothing was found for this value.
  'Недопустимое значение.', // This value is not allowed.
  'Недопустимое поле.', // This field is not allowed.
  'Недопустимый тип значения.', // This kind of value is not supported.
  'Введите целое число.', // Enter a whole number.
  'Введите число, кратное {0}.', // Enter a multiple of {step}.
  'Введите число не меньше {0}.', // Enter {min} or more.
  'Введите число не больше {0}.', // Enter {max} or less.
  'Введите число больше {0}.', // Enter more than {min}.
  'Введите число меньше {0}.', // Enter less than {max}.
  'Введите число от {0} до {1}.', // Enter a number from {min} to {max}.
  'Введите число больше {0} и меньше {1}.', // Enter more than {min} and less than {max}.
  'Введите не меньше #.', // Enter at least {requiredLength} characters.
  'Введите не больше #.', // Enter at most {requiredLength} characters.
  'Введите больше #.', // Enter more than {requiredLength} characters.
  'Введите меньше #.', // Enter fewer than {requiredLength} characters.
  'Введите дату не раньше {0}', // Enter a date on or after {minDate}.
  'Введите дату не позже {0}', // Enter a date on or before {maxDate}.
  'Введите дату позже {0}', // Enter a date after {minDate}.
  'Введите дату раньше {0}', // Enter a date before {maxDate}.
  'Введите время не раньше {0}.', // Enter a time at or after {minTime}.
  'Введите время не позже {0}.', // Enter a time at or before {maxTime}.
  'Введите время позже {0}.', // Enter a time after {minTime}.
  'Введите время раньше {0}.', // Enter a time before {maxTime}.
  'Введите время не раньше {0} {1}', // Enter a time at or after {minTime} on {minDate}.
  'Введите время не позже {0} {1}', // Enter a time at or before {maxTime} on {maxDate}.
  'Введите время позже {0} {1}', // Enter a time after {minTime} on {minDate}.
  'Введите время раньше {0} {1}', // Enter a time before {maxTime} on {maxDate}.
  'Введите время не раньше {0}.', // Enter {minTime} or later.
  'Введите время не позже {0}.', // Enter {maxTime} or earlier.
  'Выберите другую дату.', // Choose another date.
  'Введите корректную дату.', // Enter a valid date.
  'Введите корректное время.', // Enter a valid time.
  'Размер {0}: {1} {2}. Выберите файл не больше {3} {4}.', // {fileName} is {actualSize} {actualUnit}. Choose a file of at most {maxSize} {maxUnit}.
  'Недопустимый тип {0}. Допустимые типы: {1}.', // {fileName} is of the wrong type. Choose one of these: {accept}.
  'Введите текст.', // Enter text.
  'Введите число.', // Enter a number.
  'Выберите да или нет.', // Choose yes or no.
  'Введите дату.', // Enter a date.
  'Введите время.', // Enter a time.
  'Выберите файл.', // Choose a file.
  'Ожидается список.', // This must be a list.
  'Ожидается объект.', // This must be an object.
  'Неверное значение.', // This value is not valid.
  'Не удалось проверить значение. Повторите попытку.', // This value could not be checked. Try again.
  'В данных есть цикл.', // This data contains itself.
  'В данных больше 256 уровней.', // This data is nested over 256 levels deep.
  'Неверный запрос.', // The request is not valid.
  'Есть и другие ошибки.', // The request has more errors than are listed.
  'Проверка…', // Checking…
  'Повторить', // Retry
  'Ошибка', // Error
  'Предупреждение', // Warning
  'Примечание', // Note
  'Есть ошибки', // There is a problem
  'Внимание', // Please note
];
const CHARACTERS = { one: '{0} символа', other: '{0} символов' };
const ITEMS = { one: '{0} элемента', other: '{0} элементов' };
const UNITS = { B: 'Б', kB: 'КБ', MB: 'МБ', GB: 'ГБ', TB: 'ТБ' };

/** Russian. A date ends in “г.”, whose full stop also ends its sentence. */
export const ru: Language = /* @__PURE__ */ language('ru', TEXTS, CHARACTERS, ITEMS, UNITS);
