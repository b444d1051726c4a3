import { extname } from 'node:path';

const MARKER = /^<!-- example: ([^\s#]+)(?:#(\S+))? -->$/;
const FENCE = /^(`{3,})(.*)$/;
const REGION = /^\s*(?:\/\/|<!--|\/\*) #(region|endregion)\b\s*([\w-]*)\s*(?:-->|\*\/)?$/;

/** Gives the text of a file, by its path from the repository's root. */
export type ReadFile = (path: string) => string;

/** Rewrites the fenced block after each `<!-- example: path#region -->` line of a page from the file that it names. */
export function embedExamples(page: string, read: ReadFile): string {
  const lines = page.split(/\r?\n/);
  const output: string[] = [];
  for (let index = 0; index < lines.length; index++) {
    const line = lines[index];
    if (!line.trimStart().startsWith('<!-- example')) {
      // A marker inside any other block is only being shown.
      const end = FENCE.test(line) ? closingFence(lines, index) : index;
      output.push(...lines.slice(index, end + 1));
      index = end;
      continue;
    }
    const marker = MARKER.exec(line);
    if (!marker) throw new Error(`Line ${index + 1}: write <!-- example: path#region -->, with no indent.`);
    const start = lines.findIndex((next, at) => at > index && next.trim() !== '');
    const fence = FENCE.exec(lines[start] ?? '');
    if (!fence) throw new Error(`Line ${index + 1}: put a fenced block after the example's line.`);

    const code = excerpt(read(marker[1]), marker[1], marker.at(2));
    const ticks = '`'.repeat(Math.max(2, ...Array.from(code.matchAll(/`+/g), ([run]) => run.length)) + 1);
    output.push(line, '', ticks + (fence[2] || extname(marker[1]).slice(1)), code, ticks);
    index = closingFence(lines, start);
  }
  return output.join('\n');
}

function closingFence(lines: readonly string[], start: number): number {
  const ticks = lines[start].replace(/[^`].*/, '');
  const end = lines.findIndex((line, at) => at > start && line.startsWith(ticks) && /^`+$/.test(line));
  if (end < 0) throw new Error(`Line ${start + 1}: this fenced block is not closed.`);
  return end;
}

/** A whole file or a region of it, without region lines and without its indent. Regions nest, and can reopen. */
function excerpt(source: string, path: string, region: string | undefined): string {
  const open: string[] = [];
  const kept: string[] = [];
  for (const line of source.split(/\r?\n/)) {
    const mark = REGION.exec(line);
    if (mark?.[1] === 'region') open.push(mark[2]);
    else if (mark && open.pop() === undefined) throw new Error(`${path} ends a region that it has not begun.`);
    else if (!mark && (region === undefined || open.includes(region))) kept.push(line);
  }
  if (open.length) throw new Error(`${path} does not end the region "${open[0]}".`);
  const indents = kept.filter((line) => line.trim()).map((line) => line.search(/\S/));
  if (!indents.length) throw new Error(`${path} has no code${region ? ` in a region "${region}"` : ''}.`);
  const indent = Math.min(...indents);
  return kept
    .map((line) => line.slice(indent))
    .join('\n')
    .replace(/\n{3,}/g, '\n\n')
    .replace(/^\n+|\n+$/g, '');
}
