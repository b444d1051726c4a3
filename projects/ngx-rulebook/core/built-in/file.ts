import type { Params } from '../report/result';
import { type Evaluate, type Problem, RuleNode } from '../tree/node';
import { SKIPPED } from '../tree/outcome';
import { FILE, wrongType } from '../tree/problems';
import type { Nil, Rule, RuleOptions } from '../tree/rule';
import { isEmpty, sizeOf } from './empty';
import { readableSizes } from './file-size';

/** The part of a `File` or a `Blob` that the rules use. */
export interface FileLike {
  readonly name?: string;
  readonly size: number;
  readonly type: string;
  slice(): unknown;
}

/** What file rules take: a file, a `FileList` or a list of files. */
export type Files = FileLike | ArrayLike<FileLike | Nil>;

/** Wants every file to have at most this many bytes. */
export function maxFileSize(bytes: number, options?: RuleOptions): Rule<Files | Nil> {
  if (!(Number.isInteger(bytes) && bytes >= 0)) {
    throw new RangeError('maxFileSize takes a whole number of bytes, such as 5_000_000.');
  }
  const template = '{fileName} is {actualSize} {actualUnit}. Choose a file of at most {maxSize} {maxUnit}.';
  const judge = ({ size }: FileLike): Problem | undefined =>
    size <= bytes ? undefined : { template, params: { actualBytes: size, ...readableSizes(bytes, size) } };
  return fileRule('maxFileSize', { maxBytes: bytes }, judge, options);
}

/** An extension such as `.tar.gz`, or a media type such as `image/png` or `image/*`. */
const FILE_TYPE = /^(?:(?:\.[^\s.*/;|]+)+|[\w.+-]+\/(?:[\w.+-]+|\*)|\*\/\*)$/;

/**
 * Wants every file to be of one of these types, written as in HTML's `accept`. It goes by the name and the media type
 * that a file claims, and does not look inside.
 *
 * @example
 * fileType('.pdf, image/*');
 */
export function fileType(accept: string, options?: RuleOptions): Rule<Files | Nil> {
  const advice = "Write extensions and media types between commas, as in '.pdf, image/*'.";
  if (typeof accept !== 'string') throw new TypeError(`fileType takes text. ${advice}`);
  const types = accept.split(',').map((type) => type.trim().toLowerCase());
  const malformed = types.find((type) => !FILE_TYPE.test(type));
  if (malformed !== undefined) throw new RangeError(`fileType cannot read "${malformed}". ${advice}`);

  const template = '{fileName} is of the wrong type. Choose one of these: {accept}.';
  const judge = (file: FileLike): Problem | undefined =>
    types.some((type) => isOfType(file, type)) ? undefined : { template, params: { actualType: file.type } };
  return fileRule('fileType', { accept: types.join(', ') }, judge, options);
}

function isOfType(file: FileLike, type: string): boolean {
  if (type.startsWith('.')) return nameOf(file).toLowerCase().endsWith(type);
  const mediaType = file.type.split(';')[0].trim().toLowerCase();
  return type === '*/*' || (type.endsWith('/*') ? mediaType.startsWith(type.slice(0, -1)) : mediaType === type);
}

/** A rule that fails once for each file that has a problem, and names the file. */
function fileRule(
  kind: string,
  params: Params,
  judge: (file: FileLike) => Problem | undefined,
  options: RuleOptions | undefined,
): Rule {
  const evaluate: Evaluate = (value, run, self) => {
    // Whatever has a size can be iterated.
    const items =
      typeof value === 'object' && sizeOf(value) !== undefined ? Array.from(value as Iterable<unknown>) : [value];
    const files = items.filter((item) => !isEmpty(item));
    if (!files.every(isFile)) return wrongType(FILE);
    let outcome = SKIPPED;
    for (const file of files) {
      const problem = isPlaceholder(file) ? undefined : judge(file);
      if (!problem || run.isOver(outcome)) continue;
      outcome |= run.fail(self, { ...problem, params: { fileName: nameOf(file), ...params, ...problem.params } });
    }
    return outcome || undefined;
  };
  return new RuleNode({ kind, params, evaluate }, options);
}

/** It asks for a method, so that JSON which only describes a file is not taken for one. */
function isFile(value: unknown): value is FileLike {
  // Empty values have been left out, and any other can be asked for a property.
  const { size, type, slice } = value as Record<string, unknown>;
  return typeof size === 'number' && typeof type === 'string' && typeof slice === 'function';
}

/** A browser sends this for a file input in which nothing was chosen. */
function isPlaceholder({ name, size }: FileLike): boolean {
  return name === '' && size === 0;
}

/** A `Blob` has no name, and is sent under this one. */
function nameOf({ name }: FileLike): string {
  return name ?? 'blob';
}
