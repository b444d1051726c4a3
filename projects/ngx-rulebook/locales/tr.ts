import type { Language } from 'ngx-rulebook/core';
import { language } from './language';

const TEXTS = [
  'Bu alan zorunludur.', // This field is required.
  'Bu seçilmelidir.', // This must be selected.
  'Bu seçilmemelidir.', // This must not be selected.
  'Bir değer girin.', // This must be given.
  'Değer girmeyin.', // This must not be given.
  'Geçerli bir e-posta adresi girin.', // Enter a valid email address.
  'Geçerli bir web adresi girin.', // Enter a valid web address.
  'Geçerli bir UUID girin.', // Enter a valid UUID.
  'Beklenen biçimi kullanın.', // Use the expected format.
  '{0} biçimini kullanın.', // Use the format {requiredMask}.
  'Bu değer {0} olmalıdır.', // This must be {expected}.
  'Bu, beklenen değer değil.', // This is not the expected value.
  'Başka bir değer seçin.', // Choose a different value.
  'İzin verilen değerlerden birini seçin.', // Choose one of the allowed values.
  'Seçeneklerden birini seçin.', // Choose one of the options.
  'Değerler eşleşmiyor.', // The values do not match.
  'Bu değer zaten listede.', // This is already in the list.
  'Bu değer için sonuç bulunamadı.', // Nothing was found for this value.
  'Bu değere izin verilmiyor.', // This value is not allowed.
  'Bu alana izin verilmiyor.', // This field is not allowed.
  'Bu değer türü desteklenmiyor.', // This kind of value is not supported.
  'Bir tam sayı girin.', // Enter a whole number.
  '{0} değerinin bir katını girin.', // Enter a multiple of {step}.
  'En az {0} girin.', // Enter {min} or more.
  'En fazla {0} girin.', // Enter {max} or less.
  '{0} değerinden büyük bir sayı girin.', // Enter more than {min}.
  '{0} değerinden küçük bir sayı girin.', // Enter less than {max}.
  '{0} ile {1} arasında bir sayı girin.', // Enter a number from {min} to {max}.
  '{0} değerinden büyük, {1} değerinden küçük bir sayı girin.', // Enter more than {min} and less than {max}.
  'En az # girin.', // Enter at least {requiredLength} characters.
  'En fazla # girin.', // Enter at most {requiredLength} characters.
  '# sınırının üzerinde olmalıdır.', // Enter more than {requiredLength} characters.
  '# sınırının altında olmalıdır.', // Enter fewer than {requiredLength} characters.
  '{0} veya sonrası bir tarih girin.', // Enter a date on or after {minDate}.
  '{0} veya öncesi bir tarih girin.', // Enter a date on or before {maxDate}.
  '{0} sonrası bir tarih girin.', // Enter a date after {minDate}.
  '{0} öncesi bir tarih girin.', // Enter a date before {maxDate}.
  '{0} veya sonrası bir saat girin.', // Enter a time at or after {minTime}.
  '{0} veya öncesi bir saat girin.', // Enter a time at or before {maxTime}.
  '{0} sonrası bir saat girin.', // Enter a time after {minTime}.
  '{0} öncesi bir saat girin.', // Enter a time before {maxTime}.
  '{1} {0} veya sonrası bir tarih girin.', // Enter a time at or after {minTime} on {minDate}.
  '{1} {0} veya öncesi bir tarih girin.', // Enter a time at or before {maxTime} on {maxDate}.
  '{1} {0} sonrası bir tarih girin.', // Enter a time after {minTime} on {minDate}.
  '{1} {0} öncesi bir tarih girin.', // Enter a time before {maxTime} on {maxDate}.
  '{0} veya sonrası bir saat girin.', // Enter {minTime} or later.
  '{0} veya öncesi bir saat girin.', // Enter {maxTime} or earlier.
  'Başka bir tarih seçin.', // Choose another date.
  'Geçerli bir tarih girin.', // Enter a valid date.
  'Geçerli bir saat girin.', // Enter a valid time.
  '{0} boyutu {1} {2}. En fazla {3} {4} olan bir dosya seçin.', // {fileName} is {actualSize} {actualUnit}. Choose a file of at most {maxSize} {maxUnit}.
  '{0} dosyasının türü yanlış. Şunlardan birini seçin: {1}.', // {fileName} is of the wrong type. Choose one of these: {accept}.
  'Bir metin girin.', // Enter text.
  'Bir sayı girin.', // Enter a number.
  'Evet veya hayır seçin.', // Choose yes or no.
  'Bir tarih girin.', // Enter a date.
  'Bir saat girin.', // Enter a time.
  'Bir dosya seçin.', // Choose a file.
  'Bu bir liste olmalıdır.', // This must be a list.
  'Bu bir nesne olmalıdır.', // This must be an object.
  'Bu değer geçersiz.', // This value is not valid.
  'Bu değer kontrol edilemedi. Tekrar deneyin.', // This value could not be checked. Try again.
  'Veri kendini içeriyor.', // This data contains itself.
  'Veri 256 düzeyden derin.', // This data is nested over 256 levels deep.
  'İstek geçersiz.', // The request is not valid.
  'İstekte başka hatalar da var.', // The request has more errors than are listed.
  'Kontrol ediliyor…', // Checking…
  'Tekrar dene', // Retry
  'Hata', // Error
  'Uyarı', // Warning
  'Not', // Note
  'Bir sorun var', // There is a problem
  'Dikkat', // Please note
];
const CHARACTERS = { other: '{0} karakter' };
const ITEMS = { other: '{0} öğe' };

/** Turkish. */
export const tr: Language = /* @__PURE__ */ language('tr', TEXTS, CHARACTERS, ITEMS);
