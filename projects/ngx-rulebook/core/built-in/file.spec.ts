import { fileType, maxFileSize, not, validate } from 'ngx-rulebook/core';
import { expectVerdicts, failuresOf, messagesOf } from '../spec-support/failures';

function file(name: string, type = '', size = 1): File {
  return Object.defineProperty(new File([], name, { type }), 'size', { value: size });
}

describe('file rules', () => {
  const both = [maxFileSize(1), fileType('.pdf')];

  it('pass where no file was chosen', () => {
    expectVerdicts(both, [null, undefined, '', [], [null], new File([], '')], []);
  });

  it('fail once for each file of a list, and name it as text', () => {
    const files = [file('a.txt'), file('b.pdf'), file('{accept}<b>')];
    expect(failuresOf(both, files)).toEqual(['fileType', 'fileType']);
    expect(messagesOf(both, files)[1]).toBe('{accept}<b> is of the wrong type. Choose one of these: .pdf.');
  });

  it("take neither a file's path nor a description of one for a file", () => {
    for (const value of ['C:\\fakepath\\a.pdf', { name: 'a.pdf', size: 1, type: '' }, [file('a.pdf'), 1], 0]) {
      expect(messagesOf(both, value)).toEqual(['Choose a file.', 'Choose a file.']);
      expect(failuresOf(not(fileType('.exe')), value)).toEqual(['not']);
    }
  });
});

describe('maxFileSize', () => {
  it('includes its bound, for a Blob too', () => {
    expectVerdicts(maxFileSize(2), [new File(['ab'], 'a'), new Blob([])], [new File(['abc'], 'a'), new Blob(['abc'])]);
  });

  it('gives sizes as people read them, and never the same for the file and the limit', () => {
    const read = (limit: number, size: number) =>
      messagesOf(maxFileSize(limit), file('a', '', size))[0].match(/[\d.]+ \w?B/g);
    expect([
      read(5e6, 6_150_000),
      read(5e6, 5e6 + 1),
      read(500 * 2 ** 20, 2 ** 30),
      read(500, 1100),
      read(1.25e6, 2e15),
    ]).toEqual([
      ['6.2 MB', '5 MB'],
      ['5.1 MB', '5 MB'],
      ['1 GB', '500 MB'],
      ['1.1 kB', '500 B'],
      ['2000 TB', '1.25 MB'],
    ]);
  });

  it('gives each figure as a parameter', () => {
    const [{ message, params }] = validate(maxFileSize(1000), file('a.png', '', 2500)).errors;
    expect(message).toBe('a.png is 2.5 kB. Choose a file of at most 1 kB.');
    expect(params).toEqual({
      fileName: 'a.png',
      maxBytes: 1000,
      maxSize: 1,
      maxUnit: 'kB',
      actualBytes: 2500,
      actualSize: 2.5,
      actualUnit: 'kB',
    });
  });

  it('refuses a limit that is no number of bytes', () => {
    for (const bytes of [-1, 0.5, NaN, '5 MB' as never])
      expect(() => maxFileSize(bytes)).toThrowError(/number of bytes/);
  });
});

describe('fileType', () => {
  it('takes extensions, media types and wildcards, in any case', () => {
    expectVerdicts(
      fileType('.PDF,.tar.gz , image/*, text/csv'),
      [file('A.pdf'), file('a.TAR.GZ'), file('a', 'image/svg+xml'), file('a', 'text/csv; charset=utf-8')],
      [file('a.pdf.exe'), file('pdf'), file('a.gz'), file('a.png'), file('a', 'imagery/x'), file('a', 'text/csvx')],
    );
    expectVerdicts(fileType('*/*'), [file('a')], []);
  });

  it('refuses a malformed accept, and says how to write it', () => {
    for (const accept of [
      '',
      'pdf',
      '*.pdf',
      '.',
      'image/',
      '.pdf .png',
      '.pdf;.png',
      '.pdf,',
      '*/png',
      ['.pdf'] as never,
    ]) {
      expect(() => fileType(accept))
        .withContext(accept)
        .toThrowError(/as in '\.pdf, image\/\*'/);
    }
  });
});
