import * as languages from 'ngx-rulebook/locales';
import { bundle, gzippedSize } from './bundles';

/** What a sign-up form with settings takes from the library. */
const FORM = `
  export { RuleResults, bindRules, provideRulebook } from 'ngx-rulebook';
  export { email, minLength, required, rules, validate } from 'ngx-rulebook/core';`;

/** The bytes that each language adds to a form's bundle, the largest first. */
export async function sizesOfLanguages(): Promise<[tag: string, bytes: number][]> {
  const plain = await bundle(FORM);
  const sizes: [string, number][] = [];
  for (const tag of Object.keys(languages)) {
    const code = await bundle(`${FORM} export { ${tag} } from 'ngx-rulebook/locales';`);
    sizes.push([tag, gzippedSize(code) - gzippedSize(plain)]);
  }
  return sizes.sort(([, a], [, b]) => b - a);
}
