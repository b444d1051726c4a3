/**
 * Every default message and text of the library, as a checksum of four characters. A language lists its texts in this
 * order. The English itself would add half a kilobyte to a bundle, so it stands in comments, which
 * defaults.node.spec.ts compares with the library and with each language.
 */
const CHECKSUMS =
  'pv6d' + // This field is required.
  'nvsr' + // This must be selected.
  'ury0' + // This must not be selected.
  'pn2d' + // This must be given.
  'uq6k' + // This must not be given.
  'k2p1' + // Enter a valid email address.
  'uirl' + // Enter a valid web address.
  'pkxk' + // Enter a valid UUID.
  'iq0n' + // Use the expected format.
  'dox2' + // Use the format {requiredMask}.
  'ck7o' + // This must be {expected}.
  'gj49' + // This is not the expected value.
  'pzec' + // Choose a different value.
  '75nz' + // Choose one of the allowed values.
  '13pd' + // Choose one of the options.
  'fbq4' + // The values do not match.
  'sjxy' + // This is already in the list.
  'du9c' + // Nothing was found for this value.
  '6794' + // This value is not allowed.
  'pmcl' + // This field is not allowed.
  'd4o5' + // This kind of value is not supported.
  't6sd' + // Enter a whole number.
  '6w10' + // Enter a multiple of {step}.
  'nney' + // Enter {min} or more.
  'ht5s' + // Enter {max} or less.
  't648' + // Enter more than {min}.
  '10uu' + // Enter less than {max}.
  'x3lz' + // Enter a number from {min} to {max}.
  'm4op' + // Enter more than {min} and less than {max}.
  'qw76' + // Enter at least {requiredLength} characters.
  '0bqy' + // Enter at most {requiredLength} characters.
  't5cq' + // Enter more than {requiredLength} characters.
  'lpue' + // Enter fewer than {requiredLength} characters.
  'f041' + // Enter a date on or after {minDate}.
  '16f2' + // Enter a date on or before {maxDate}.
  'h3up' + // Enter a date after {minDate}.
  't79q' + // Enter a date before {maxDate}.
  'kfs9' + // Enter a time at or after {minTime}.
  's2s0' + // Enter a time at or before {maxTime}.
  '7kth' + // Enter a time after {minTime}.
  '8gck' + // Enter a time before {maxTime}.
  '41ok' + // Enter a time at or after {minTime} on {minDate}.
  'mekr' + // Enter a time at or before {maxTime} on {maxDate}.
  'mrco' + // Enter a time after {minTime} on {minDate}.
  '1vaf' + // Enter a time before {maxTime} on {maxDate}.
  's9y8' + // Enter {minTime} or later.
  '0bei' + // Enter {maxTime} or earlier.
  '24n6' + // Choose another date.
  's5gh' + // Enter a valid date.
  'y6oa' + // Enter a valid time.
  'yb2y' + // {fileName} is {actualSize} {actualUnit}. Choose a file of at most {maxSize} {maxUnit}.
  'nrpn' + // {fileName} is of the wrong type. Choose one of these: {accept}.
  't48x' + // Enter text.
  'jtrq' + // Enter a number.
  'qlgi' + // Choose yes or no.
  'mvjh' + // Enter a date.
  'swra' + // Enter a time.
  '7xfa' + // Choose a file.
  'tjj1' + // This must be a list.
  'kelw' + // This must be an object.
  '0y0s' + // This value is not valid.
  '1l2o' + // This value could not be checked. Try again.
  '9wq2' + // This data contains itself.
  'zr9z' + // This data is nested over 256 levels deep.
  '5w45' + // The request is not valid.
  '7ciq' + // The request has more errors than are listed.
  '2oig' + // Checking…
  'as3g' + // Retry
  'san0' + // Error
  'yja8' + // Warning
  'iale' + // Note
  'ryym' + // There is a problem
  '4h1c'; // Please note

/** The checksum of a message whose placeholders are not yet filled. */
export function checksumOf(english: string): string {
  let sum = 1e6;
  // The noun after a length is left out, since each language counts characters and items in its own way.
  for (const sign of english.replace(/Length.*/, '')) sum = (sum * 131 + sign.charCodeAt(0)) % 1e9;
  return sum.toString(36).slice(-4);
}

/** What a language's list has for a default message. Any other text has no place in the list. */
export function textFor(english: string, texts: readonly string[]): string | undefined {
  return texts[CHECKSUMS.indexOf(checksumOf(english)) / 4];
}
