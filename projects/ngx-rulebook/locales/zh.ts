import type { Language } from 'ngx-rulebook/core';
import { language } from './language';

const TEXTS = [
  '此项为必填项。', // This field is required.
  '请选择此项。', // This must be selected.
  '请勿选择此项。', // This must not be selected.
  '请输入值。', // This must be given.
  '请勿输入值。', // This must not be given.
  '请输入有效的邮箱地址。', // Enter a valid email address.
  '请输入有效的网址。', // Enter a valid web address.
  '请输入有效的UUID。', // Enter a valid UUID.
  '请按要求的格式输入。', // Use the expected format.
  '请按{0}的格式输入。', // Use the format {requiredMask}.
  '此值必须为{0}。', // This must be {expected}.
  '此值不符合要求。', // This is not the expected value.
  '请选择其他值。', // Choose a different value.
  '请选择允许的值。', // Choose one of the allowed values.
  '请选择一个选项。', // Choose one of the options.
  '输入的值不一致。', // The values do not match.
  '列表中已有此值。', // This is already in the list.
  '未找到此值。', // Nothing was found for this value.
  '不允许此值。', // This value is not allowed.
  '不允许此字段。', // This field is not allowed.
  '不支持此类型的值。', // This kind of value is not supported.
  '请输入整数。', // Enter a whole number.
  '请输入{0}的倍数。', // Enter a multiple of {step}.
  '请输入不小于{0}的数。', // Enter {min} or more.
  '请输入不大于{0}的数。', // Enter {max} or less.
  '请输入大于{0}的数。', // Enter more than {min}.
  '请输入小于{0}的数。', // Enter less than {max}.
  '请输入{0}到{1}的数。', // Enter a number from {min} to {max}.
  '请输入大于{0}且小于{1}的数。', // Enter more than {min} and less than {max}.
  '请至少输入#。', // Enter at least {requiredLength} characters.
  '最多输入#。', // Enter at most {requiredLength} characters.
  '请输入多于#。', // Enter more than {requiredLength} characters.
  '请输入少于#。', // Enter fewer than {requiredLength} characters.
  '请输入不早于{0}的日期。', // Enter a date on or after {minDate}.
  '请输入不晚于{0}的日期。', // Enter a date on or before {maxDate}.
  '请输入晚于{0}的日期。', // Enter a date after {minDate}.
  '请输入早于{0}的日期。', // Enter a date before {maxDate}.
  '请输入不早于{0}的时间。', // Enter a time at or after {minTime}.
  '请输入不晚于{0}的时间。', // Enter a time at or before {maxTime}.
  '请输入晚于{0}的时间。', // Enter a time after {minTime}.
  '请输入早于{0}的时间。', // Enter a time before {maxTime}.
  '请输入不早于{1} {0}的时间。', // Enter a time at or after {minTime} on {minDate}.
  '请输入不晚于{1} {0}的时间。', // Enter a time at or before {maxTime} on {maxDate}.
  '请输入晚于{1} {0}的时间。', // Enter a time after {minTime} on {minDate}.
  '请输入早于{1} {0}的时间。', // Enter a time before {maxTime} on {maxDate}.
  '请输入不早于{0}的时间。', // Enter {minTime} or later.
  '请输入不晚于{0}的时间。', // Enter {maxTime} or earlier.
  '请选择其他日期。', // Choose another date.
  '请输入有效的日期。', // Enter a valid date.
  '请输入有效的时间。', // Enter a valid time.
  '{0}的大小为{1} {2}。请选择不大于{3} {4}的文件。', // {fileName} is {actualSize} {actualUnit}. Choose a file of at most {maxSize} {maxUnit}.
  '不支持{0}的类型。支持的类型：{1}。', // {fileName} is of the wrong type. Choose one of these: {accept}.
  '请输入文本。', // Enter text.
  '请输入数字。', // Enter a number.
  '请选择是或否。', // Choose yes or no.
  '请输入日期。', // Enter a date.
  '请输入时间。', // Enter a time.
  '请选择文件。', // Choose a file.
  '此值必须为列表。', // This must be a list.
  '此值必须为对象。', // This must be an object.
  '此值无效。', // This value is not valid.
  '无法验证此值，请重试。', // This value could not be checked. Try again.
  '数据存在循环。', // This data contains itself.
  '数据多于256层。', // This data is nested over 256 levels deep.
  '请求无效。', // The request is not valid.
  '请求存在其他错误。', // The request has more errors than are listed.
  '正在验证…', // Checking…
  '重试', // Retry
  '错误', // Error
  '警告', // Warning
  '提示', // Note
  '存在错误', // There is a problem
  '请注意', // Please note
];
const CHARACTERS = { other: '{0}个字符' };
const ITEMS = { other: '{0}项' };

/** Chinese, in simplified characters. */
export const zh: Language = /* @__PURE__ */ language('zh', TEXTS, CHARACTERS, ITEMS);
