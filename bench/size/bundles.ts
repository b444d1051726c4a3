import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { fromBuild } from '../support/built-package';

/** A small sign-up check in each library, as its docs write it. */
export const SIGN_UP = {
  'ngx-rulebook': `
    import { email, minLength, required, rules, validate } from 'ngx-rulebook/core';
    const signup = rules({ email: [required(), email()], password: [required(), minLength(12)] });
    export const check = (value) => validate(signup, value);`,
  Valibot: `
    import * as v from 'valibot';
    const signup = v.object({ email: v.pipe(v.string(), v.email()), password: v.pipe(v.string(), v.minLength(12)) });
    export const check = (value) => v.safeParse(signup, value);`,
  'zod/mini': `
    import * as z from 'zod/mini';
    const signup = z.object({ email: z.email(), password: z.string().check(z.minLength(12)) });
    export const check = (value) => signup.safeParse(value);`,
  Zod: `
    import * as z from 'zod';
    const signup = z.object({ email: z.email(), password: z.string().min(12) });
    export const check = (value) => signup.safeParse(value);`,
};

/** The minified bundle of a module, with Angular and RxJS left out. */
export async function bundle(contents: string): Promise<string> {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: '.' },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    external: ['@angular/*', 'rxjs'],
    plugins: [fromBuild],
  });
  return outputFiles[0].text;
}

export function gzippedSize(code: string): number {
  return gzipSync(code, { level: 9 }).length;
}
