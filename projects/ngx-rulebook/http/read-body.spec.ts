import { HttpClient, HttpParams, provideHttpClient, withInterceptors } from '@angular/common/http';
import { HttpTestingController, provideHttpClientTesting } from '@angular/common/http/testing';
import { TestBed } from '@angular/core/testing';
import * as rb from 'ngx-rulebook/core';
import { checkedBy, rulebookInterceptor } from 'ngx-rulebook/http';
import type { AnyRule } from '../core/spec-support/failures';
import { settle } from '../src/spec-support/time';

const nameRules = rb.rules({ name: [rb.required(), rb.maxLength(3)] });

function formData(...entries: [string, string | Blob][]): FormData {
  const data = new FormData();
  for (const [name, value] of entries) data.append(name, value);
  return data;
}

/** Gives `sent` if the very body was sent, and else the message of the error. */
async function post(body: unknown, rule: AnyRule, type?: string): Promise<string> {
  let outcome = 'nothing';
  TestBed.inject(HttpClient)
    .post('/members', body, { context: checkedBy(rule), headers: type ? { 'Content-Type': type } : {} })
    .subscribe({ error: (error: Error) => (outcome = error.message) });
  await settle();
  const requests = TestBed.inject(HttpTestingController).match('/members');
  return requests.some(({ request }) => request.body === body) ? 'sent' : outcome;
}

/** What the rules are given for a form-encoded body. */
async function readAs(query: string, rule: AnyRule): Promise<unknown> {
  let seen: unknown;
  await post(new URLSearchParams(query), [rule, rb.check('spy', (body) => !!(seen = body))]);
  return seen;
}

describe('checkedBy', () => {
  beforeEach(() => {
    TestBed.configureTestingModule({
      providers: [provideHttpClient(withInterceptors([rulebookInterceptor])), provideHttpClientTesting()],
    });
  });

  const bodies: Record<string, (name: string) => [body: unknown, type?: string]> = {
    FormData: (name) => [formData(['name', name])],
    HttpParams: (name) => [new HttpParams().set('name', name)],
    URLSearchParams: (name) => [new URLSearchParams({ name })],
    'form-encoded text': (name) => [
      `name=${encodeURIComponent(name)}`,
      'application/x-www-form-urlencoded; charset=utf-8',
    ],
    'JSON text': (name) => [JSON.stringify({ name }), 'application/merge-patch+json'],
  };
  for (const [kind, make] of Object.entries(bodies)) {
    it(`checks the fields of ${kind}, with and without async rules`, async () => {
      for (const rule of [nameRules, [nameRules, rb.checkAsync('later', () => true)]]) {
        const [[good, type], [long]] = [make('Zoë'), make('Grace')];
        expect(await post(good, rule, type)).toBe('sent');
        expect(await post(long, rule, type)).toContain('maxlength at name');
      }
    });
  }

  it('checks files, and takes an input in which nothing was chosen for empty', async () => {
    const rule = rb.rules({ photo: [rb.required(), rb.maxFileSize(1)] });
    const outcomes = [];
    for (const photo of [new File(['a'], 'a'), new File(['ab'], 'a'), new File([], '')])
      outcomes.push(await post(formData(['photo', photo]), rule));
    expect(outcomes).toEqual(['sent', jasmine.stringContaining('maxFileSize'), jasmine.stringContaining('required')]);
  });

  it('makes a list of a name that repeats, or that the rules take for a list', async () => {
    const rule = rb.rules({ b: rb.each([]), c: rb.unique(), d: rb.ofType('list'), e: [] });
    expect(await readAs('a=1&a=2&b=1&c=1&d=1&e[]=1', rule)).toEqual({
      a: ['1', '2'],
      b: ['1'],
      c: ['1'],
      d: ['1'],
      e: ['1'],
    });
  });

  it('nests the names that the rules nest, and no others', async () => {
    const rule = rb.rules({ home: rb.rules({}), lines: rb.each(rb.rules({ tags: rb.each([]) })), 'a.b': [], a: [] });
    expect(await readAs('home[city]=x&home.zip=1&lines[1][tags]=t&lines[0].qty=2&a.b=3&c[d]=4', rule)).toEqual({
      home: { city: 'x', zip: '1' },
      lines: [{ qty: '2' }, { tags: ['t'] }],
      'a.b': '3',
      'c[d]': '4',
    });
  });

  it('takes __proto__ for an ordinary name', async () => {
    const rule = rb.strict(rb.rules({ a: rb.rules({}) }));
    expect(await post(new URLSearchParams('__proto__=1&a[__proto__][x]=1'), rule)).toContain(
      'unknownField at __proto__, unknownField at a.__proto__',
    );
  });

  it('sends no body whose fields it cannot read, and says why', async () => {
    const optionalName = rb.rules({ name: rb.maxLength(3) });
    for (const body of [new Blob(['{}']), new ArrayBuffer(1), new Uint8Array(1), new Map()]) {
      expect(await post(body, optionalName)).toContain(
        `cannot read the fields of a body of type ${body.constructor.name}`,
      );
    }
    expect(await post('{', optionalName, 'application/json')).toContain('is not JSON');
    expect(await post(new URLSearchParams('name=a&name[b]=c'), optionalName)).toContain('"name" has both');
  });

  it('gives a file or plain text as it is to rules for one value', async () => {
    expect([await post(new Blob(['a']), rb.maxFileSize(1)), await post('a=b', rb.maxLength(3))]).toEqual([
      'sent',
      'sent',
    ]);
  });
});
