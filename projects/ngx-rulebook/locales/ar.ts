import type { Language } from 'ngx-rulebook/core';
import { language } from './language';

const TEXTS = [
  'هذا الحقل مطلوب.', // This field is required.
  'حدد هذا الحقل.', // This must be selected.
  'لا تحدد هذا الحقل.', // This must not be selected.
  'أدخل قيمة.', // This must be given.
  'لا تدخل قيمة.', // This must not be given.
  'أدخل بريدًا إلكترونيًا صالحًا.', // Enter a valid email address.
  'أدخل رابطًا صالحًا.', // Enter a valid web address.
  'أدخل UUID صالحًا.', // Enter a valid UUID.
  'التنسيق غير صالح.', // Use the expected format.
  'التنسيق المطلوب \u2068{0}\u2069.', // Use the format {requiredMask}.
  'أدخل القيمة {0}.', // This must be {expected}.
  'القيمة غير متطابقة.', // This is not the expected value.
  'اختر قيمة أخرى.', // Choose a different value.
  'اختر قيمة مسموحة.', // Choose one of the allowed values.
  'اختر من القائمة.', // Choose one of the options.
  'القيم غير متطابقة.', // The values do not match.
  'القيمة موجودة في القائمة.', // This is already in the list.
  'القيمة غير موجودة.', // Nothing was found for this value.
  'القيمة غير مسموحة.', // This value is not allowed.
  'هذا الحقل غير مسموح.', // This field is not allowed.
  'نوع القيمة غير مسموح.', // This kind of value is not supported.
  'أدخل عددًا صحيحًا.', // Enter a whole number.
  'أدخل مضاعفًا للعدد {0}.', // Enter a multiple of {step}.
  'أدخل ما لا يقل عن {0}.', // Enter {min} or more.
  'أدخل ما لا يزيد عن {0}.', // Enter {max} or less.
  'أدخل ما يزيد عن {0}.', // Enter more than {min}.
  'أدخل ما يقل عن {0}.', // Enter less than {max}.
  'أدخل عددًا من {0} إلى {1}.', // Enter a number from {min} to {max}.
  'أدخل ما يزيد عن {0} ويقل عن {1}.', // Enter more than {min} and less than {max}.
  'أدخل ما لا يقل عن #.', // Enter at least {requiredLength} characters.
  'أدخل ما لا يزيد عن #.', // Enter at most {requiredLength} characters.
  'أدخل ما يزيد عن #.', // Enter more than {requiredLength} characters.
  'أدخل ما يقل عن #.', // Enter fewer than {requiredLength} characters.
  'أدخل تاريخًا لا يسبق {0}.', // Enter a date on or after {minDate}.
  'أدخل تاريخًا لا يتجاوز {0}.', // Enter a date on or before {maxDate}.
  'أدخل تاريخًا بعد {0}.', // Enter a date after {minDate}.
  'أدخل تاريخًا قبل {0}.', // Enter a date before {maxDate}.
  'أدخل وقتًا لا يسبق {0}.', // Enter a time at or after {minTime}.
  'أدخل وقتًا لا يتجاوز {0}.', // Enter a time at or before {maxTime}.
  'أدخل وقتًا بعد {0}.', // Enter a time after {minTime}.
  'أدخل وقتًا قبل {0}.', // Enter a time before {maxTime}.
  'أدخل وقتًا لا يسبق {0} في {1}.', // Enter a time at or after {minTime} on {minDate}.
  'أدخل وقتًا لا يتجاوز {0} في {1}.', // Enter a time at or before {maxTime} on {maxDate}.
  'أدخل وقتًا بعد {0} في {1}.', // Enter a time after {minTime} on {minDate}.
  'أدخل وقتًا قبل {0} في {1}.', // Enter a time before {maxTime} on {maxDate}.
  'أدخل وقتًا لا يسبق {0}.', // Enter {minTime} or later.
  'أدخل وقتًا لا يتجاوز {0}.', // Enter {maxTime} or earlier.
  'اختر تاريخًا آخر.', // Choose another date.
  'أدخل تاريخًا صالحًا.', // Enter a valid date.
  'أدخل وقتًا صالحًا.', // Enter a valid time.
  'حجم \u2068{0}\u2069: {1} {2}. اختر ملفًا لا يزيد عن {3} {4}.', // {fileName} is {actualSize} {actualUnit}. Choose a file of at most {maxSize} {maxUnit}.
  'نوع \u2068{0}\u2069 غير مسموح. اختر من: \u2068{1}\u2069', // {fileName} is of the wrong type. Choose one of these: {accept}.
  'أدخل نصًا.', // Enter text.
  'أدخل عددًا.', // Enter a number.
  'اختر نعم أو لا.', // Choose yes or no.
  'أدخل تاريخًا.', // Enter a date.
  'أدخل وقتًا.', // Enter a time.
  'اختر ملفًا.', // Choose a file.
  'أدخل قائمة.', // This must be a list.
  'أدخل كائنًا.', // This must be an object.
  'القيمة غير صالحة.', // This value is not valid.
  'تعذر التحقق. أعد المحاولة.', // This value could not be checked. Try again.
  'في البيانات حلقة.', // This data contains itself.
  'عمق البيانات يزيد عن 256.', // This data is nested over 256 levels deep.
  'الطلب غير صالح.', // The request is not valid.
  'توجد أخطاء أخرى.', // The request has more errors than are listed.
  'جارٍ التحقق…', // Checking…
  'أعد المحاولة', // Retry
  'خطأ', // Error
  'تحذير', // Warning
  'ملاحظة', // Note
  'توجد أخطاء', // There is a problem
  'ملاحظة', // Please note
];
const CHARACTERS = { one: 'حرف واحد', two: 'حرفين', few: '{0} أحرف', many: '{0} حرفًا', other: '{0} حرف' };
const ITEMS = { one: 'عنصر واحد', two: 'عنصرين', few: '{0} عناصر', many: '{0} عنصرًا', other: '{0} عنصر' };
const UNITS = { B: 'بايت', kB: 'ك.ب', MB: 'م.ب', GB: 'غ.ب', TB: 'ت.ب' };

/** Arabic. U+2068 and U+2069 keep the direction of what they enclose, such as a file's name, apart from the sentence's. */
export const ar: Language = /* @__PURE__ */ language('ar', TEXTS, CHARACTERS, ITEMS, UNITS);
