import * as rb from 'ngx-rulebook/core';

interface Account {
  kind: string;
  password: string;
  confirm: string;
  site: string;
  born: string;
  age: string;
  tags: string[];
}

const trees = [
  rb.rules<Account>({ password: rb.firstFailure([rb.required(), rb.minLength(8)]), confirm: rb.sameAs('password') }),
  rb.rules<Account>(
    { site: rb.optional(rb.any([rb.url(), rb.email()])), born: rb.maxDate('2010-01-01', { severity: 'Warning' }) },
    rb.check('named', ({ kind }) => kind !== ''),
  ),
  rb.byKey('kind', {
    person: rb.rules<Account>({ age: rb.convert(rb.toInteger(), rb.min(18)) }),
    team: rb.rules<Account>({ tags: [rb.unique(), rb.each(rb.not(rb.equals('admin')))] }),
  }),
  rb.rules<Account>({ site: rb.when((_, { parent }) => parent.kind === 'team', [rb.required(), rb.pattern('h.*')]) }),
];

/** Runs other trees on other data, as an application would, so that the JIT cannot specialise on the order's. */
export async function warmUp(): Promise<void> {
  const withAsync = rb.all([...trees, rb.checkAsync('free', () => true)]);
  for (let seed = 0; seed < 5000; seed++) {
    const account: Account = {
      kind: seed % 2 ? 'person' : 'team',
      password: 'x'.repeat(seed % 12),
      confirm: 'x'.repeat(seed % 3),
      site: seed % 3 ? 'https://example.com' : '',
      born: `${1990 + (seed % 30)}-01-01`,
      age: String(seed % 40),
      tags: ['a', seed % 5 ? 'b' : 'admin'],
    };
    for (const tree of trees) (seed % 4 ? rb.validate : rb.passes)(tree, account);
    if (seed % 10 === 0) await rb.validateAsync(withAsync, account);
  }
}
