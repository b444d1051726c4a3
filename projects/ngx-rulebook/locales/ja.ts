import type { Language } from 'ngx-rulebook/core';
import { language } from './language';

const TEXTS = [
  'この項目は必須です。', // This field is required.
  '選択してください。', // This must be selected.
  '選択しないでください。', // This must not be selected.
  '値を入力してください。', // This must be given.
  '値を入力しないでください。', // This must not be given.
  '有効なメールアドレスを入力してください。', // Enter a valid email address.
  '有効なURLを入力してください。', // Enter a valid web address.
  '有効なUUIDを入力してください。', // Enter a valid UUID.
  '正しい形式で入力してください。', // Use the expected format.
  '{0}の形式で入力してください。', // Use the format {requiredMask}.
  '{0}を入力してください。', // This must be {expected}.
  '正しい値を入力してください。', // This is not the expected value.
  '別の値を選択してください。', // Choose a different value.
  '有効な値を選択してください。', // Choose one of the allowed values.
  'リストから選択してください。', // Choose one of the options.
  '値が一致しません。', // The values do not match.
  '値が重複しています。', // This is already in the list.
  '値が見つかりません。', // Nothing was found for this value.
  'この値は使用できません。', // This value is not allowed.
  'この項目は使用できません。', // This field is not allowed.
  'この形式の値は使用できません。', // This kind of value is not supported.
  '整数を入力してください。', // Enter a whole number.
  '{0}の倍数を入力してください。', // Enter a multiple of {step}.
  '{0}以上で入力してください。', // Enter {min} or more.
  '{0}以下で入力してください。', // Enter {max} or less.
  '{0}より大きい値を入力してください。', // Enter more than {min}.
  '{0}未満で入力してください。', // Enter less than {max}.
  '{0}以上{1}以下で入力してください。', // Enter a number from {min} to {max}.
  '{0}より大きく{1}未満で入力してください。', // Enter more than {min} and less than {max}.
  '#以上で入力してください。', // Enter at least {requiredLength} characters.
  '#以下で入力してください。', // Enter at most {requiredLength} characters.
  '#より多く入力してください。', // Enter more than {requiredLength} characters.
  '#未満で入力してください。', // Enter fewer than {requiredLength} characters.
  '{0}以降の日付を入力してください。', // Enter a date on or after {minDate}.
  '{0}以前の日付を入力してください。', // Enter a date on or before {maxDate}.
  '{0}より後の日付を入力してください。', // Enter a date after {minDate}.
  '{0}より前の日付を入力してください。', // Enter a date before {maxDate}.
  '{0}以降の時刻を入力してください。', // Enter a time at or after {minTime}.
  '{0}以前の時刻を入力してください。', // Enter a time at or before {maxTime}.
  '{0}より後の時刻を入力してください。', // Enter a time after {minTime}.
  '{0}より前の時刻を入力してください。', // Enter a time before {maxTime}.
  '{1} {0}以降の日時を入力してください。', // Enter a time at or after {minTime} on {minDate}.
  '{1} {0}以前の日時を入力してください。', // Enter a time at or before {maxTime} on {maxDate}.
  '{1} {0}より後の日時を入力してください。', // Enter a time after {minTime} on {minDate}.
  '{1} {0}より前の日時を入力してください。', // Enter a time before {maxTime} on {maxDate}.
  '{0}以降の時刻を入力してください。', // Enter {minTime} or later.
  '{0}以前の時刻を入力してください。', // Enter {maxTime} or earlier.
  '別の日付を選択してください。', // Choose another date.
  '有効な日付を入力してください。', // Enter a valid date.
  '有効な時刻を入力してください。', // Enter a valid time.
  '{0}は{1} {2}です。{3} {4}以下のファイルを選択してください。', // {fileName} is {actualSize} {actualUnit}. Choose a file of at most {maxSize} {maxUnit}.
  '{0}は使用できません。使用できる形式：{1}', // {fileName} is of the wrong type. Choose one of these: {accept}.
  '文字を入力してください。', // Enter text.
  '数値を入力してください。', // Enter a number.
  'はい、いいえから選択してください。', // Choose yes or no.
  '日付を入力してください。', // Enter a date.
  '時刻を入力してください。', // Enter a time.
  'ファイルを選択してください。', // Choose a file.
  'リストを入力してください。', // This must be a list.
  'オブジェクトを入力してください。', // This must be an object.
  'この値は無効です。', // This value is not valid.
  '確認できません。再試行してください。', // This value could not be checked. Try again.
  'データが循環しています。', // This data contains itself.
  'データが256階層を超えています。', // This data is nested over 256 levels deep.
  'リクエストが無効です。', // The request is not valid.
  '他にもエラーがあります。', // The request has more errors than are listed.
  '確認中…', // Checking…
  '再試行', // Retry
  'エラー', // Error
  '警告', // Warning
  '情報', // Note
  'エラーがあります', // There is a problem
  '確認してください', // Please note
];
const CHARACTERS = { other: '{0}文字' };
const ITEMS = { other: '{0}件' };

/** Japanese. */
export const ja: Language = /* @__PURE__ */ language('ja', TEXTS, CHARACTERS, ITEMS);
