import { email, pattern, url, uuid, validate } from 'ngx-rulebook/core';
import { expectVerdicts, failuresOf, messagesOf } from '../spec-support/failures';

describe('format rules', () => {
  const formats = [pattern('\\d+'), email(), url(), uuid()];

  it('pass on empty', () => {
    expectVerdicts(formats, [null, undefined, '', []], [' ']);
  });

  it('fail on what is not text, even if it would print as a match', () => {
    for (const value of [12, ['12'], { toString: () => '12' }]) {
      expect(messagesOf(formats, value)).toEqual(Array(4).fill('Enter text.'));
    }
  });

  it('each have a name and a message of their own', () => {
    expect(failuresOf(formats, 'x')).toEqual(['pattern', 'email', 'url', 'uuid']);
    expect(messagesOf(formats, 'x')).toEqual([
      'Use the expected format.',
      'Enter a valid email address.',
      'Enter a valid web address.',
      'Enter a valid UUID.',
    ]);
  });
});

describe('pattern', () => {
  it('anchors a string, and takes a RegExp as given', () => {
    expectVerdicts(pattern('\\d+'), ['12'], ['a12', '12a']);
    expectVerdicts(pattern(/b/i), ['aBc'], ['ac']);
  });

  it('holds every alternative of a string to the whole value', () => {
    for (const source of ['cat|dog', '^cat|dog$', '^cat$|^dog$']) {
      expectVerdicts(pattern(source), ['cat', 'dog'], ['cattle', 'hotdog', 'cat\n']);
    }
    expectVerdicts(pattern('\\d\\$'), ['5$'], ['5$ or so']);
    expect(() => pattern('a)|(b')).toThrowError(SyntaxError);
  });

  it('reads Unicode properties and code points in a string', () => {
    expectVerdicts(pattern('\\p{L}+'), ['Zoë', '𠮷田'], ['p{L}', 'a1']);
    expectVerdicts(pattern('\\P{L}\\u{1F600}'), ['1😀'], ['a😀']);
    expectVerdicts(pattern("[\\p{L}\\'\\ \\d-.]+\\-[a-c]"), ["Zoë O'Neil-2.-b"], ['Zoë,-b', 'Zoë--']);
  });

  it('leaves the meaning of a string without them as it is in Angular', () => {
    expectVerdicts(pattern('..'), ['😀'], ['😀😀']);
    expectVerdicts(pattern('\\\\p{2}'), ['\\pp'], []);
  });

  it('gives the same answer on every call, and leaves the RegExp alone', () => {
    const global = /a/g;

    expectVerdicts(pattern(global), ['a', 'a', 'ba', 'a'], ['b']);
    expectVerdicts(pattern(/a/y), ['a', 'a'], ['ba', 'ba']);
    expectVerdicts(pattern(Object.freeze(/a/g)), ['a', 'a'], ['b']);
    expect(global.lastIndex).toBe(0);
  });

  it("gives Angular's parameters", () => {
    const { errors } = validate([pattern('a'), pattern('^a$'), pattern(/a/i)], 'x');

    expect(errors.map(({ params }) => params)).toEqual(
      ['^a$', '^a$', '/a/i'].map((requiredPattern) => ({ requiredPattern, actualValue: 'x' })),
    );
  });

  it('refuses a pattern that is missing or broken', () => {
    expect(() => pattern(undefined as never)).toThrowError('pattern takes a string or a RegExp.');
    expect(() => pattern('(')).toThrowError(SyntaxError);
  });
});

describe('email', () => {
  it('wants dotted words, an at sign and host labels', () => {
    expectVerdicts(
      email(),
      ['a@b', "O'Neil+x.y@mail.Example-1.com"],
      ['a', '@b', 'a@', 'a@b@c', '.a@b', 'a..b@c', 'a.@b', 'a@-b', 'a@b-', 'a@b-.c', 'a@b.', 'a@b..c', 'a@b\n', 'é@b'],
    );
  });

  it('takes the visible letters of every script when told to', () => {
    expectVerdicts(
      email({ international: true }),
      ['zoë@bücher.example', 'zoe\u0308@b.c', '用户@例子.广告', 'संपर्क@डाटामेल.भारत', 'a@b'],
      ['a\u200B@b', 'a@b\u3164', 'a\u00A0b@c', 'é＠b', 'é@b，c', 'é..é@b', 'é@-ü', `${'é'.repeat(65)}@b`],
    );
  });

  it('wants a dot in the domain when told to', () => {
    expectVerdicts(email({ requireDot: true }), ['a@b.c'], ['a@b', 'a.b@c', 'a@b.']);
  });

  it('bounds the whole address, its local part and each label', () => {
    const address = (local: number, ...labels: number[]) =>
      `${'a'.repeat(local)}@${labels.map((length) => 'b'.repeat(length)).join('.')}`;

    expectVerdicts(
      email(),
      [address(64, 63, 63, 61)],
      [address(64, 63, 63, 62), address(65, 1), address(1, 64), address(1, 64, 1)],
    );
  });
});

describe('url', () => {
  it('wants an absolute http or https address', () => {
    expectVerdicts(
      url(),
      ['http://example.com', 'HTTPS://example.com:8080/a?b#c', 'https://bücher.example', 'http://[::1]/'],
      ['example.com', '//example.com', 'javascript:alert(1)', 'ftp://example.com', 'http://', 'http://a:b', 'http://['],
    );
  });

  it('fails text that a browser would have to repair', () => {
    const sloppy = [' http://a.b', 'http://a.b/c d', 'http:a.b', 'http:///a.b', 'http://a.b\\c', 'http://a.b/\0'];

    expectVerdicts(url(), [], sloppy);
  });

  it('fails a host that no address could have, under any scheme', () => {
    const possible = [
      'localhost:4200',
      'my_app',
      'a.example.',
      'ada:pw@a.example',
      '127.0.0.1:80',
      '例え.テスト',
      'r3---a.example',
    ];
    const impossible = [
      ...['example,com', 'example，com', 'example.com”', 'a;b', 'a!b', 'a*b', 'a+b', 'a=b', '(a.b)', 'a%2Eb'],
      ...['.', '.a', 'a..b', '-a.b', 'a-.b', 'exam\u200Bple.com', 'a\u00AD.b', '1.2.3', '0x7f', '999.1.1.1', 'ada@'],
      ...[`${'a'.repeat(64)}.b`, `${'abc.'.repeat(64)}d`],
    ];
    for (const scheme of ['https', 'sftp']) {
      const at = (host: string) => `${scheme}://${host}/a,b`;
      expectVerdicts(url({ protocols: [scheme] }), possible.map(at), impossible.map(at));
    }
  });

  it('takes other schemes when told to', () => {
    expectVerdicts(
      url({ protocols: ['FTP', 'file'] }),
      ['ftp://example.com', 'file://localhost/a'],
      ['http://a.b', 'file:///a'],
    );
  });

  it('takes schemes written as URL.protocol gives them', () => {
    expectVerdicts(url({ protocols: ['https:'] }), ['https://example.com'], ['http://example.com']);
  });
});

describe('uuid', () => {
  it('wants 8-4-4-4-12 hexadecimal digits in either case', () => {
    const id = '0123abcd-4567-09ef-0123-456789abcdef';

    expectVerdicts(uuid(), [id, id.toUpperCase()], [`0${id}`, `${id}0`, id.replaceAll('-', ''), id.replace('a', 'g')]);
  });
});
