/** What a length rule counts in text. */
export type LengthUnit = 'utf16' | 'codePoint' | 'grapheme';

/** How far past a bound graphemes are counted. Segmenting is slow, and the verdict is known by then. */
const MOST_BEYOND = 1000;

let segmenter: Intl.Segmenter | undefined;

/** How to count text in each unit. The bound lets a slow count stop early. */
export const COUNTERS: Readonly<Record<LengthUnit, (text: string, bound: number) => number>> = {
  utf16: (text) => text.length,
  codePoint: (text) => {
    let count = text.length;
    for (const point of text) count -= point.length - 1;
    return count;
  },
  grapheme: countGraphemes,
};

/** Works through short windows, because some engines copy the whole text for every segment. */
function countGraphemes(text: string, bound: number): number {
  segmenter ??= new Intl.Segmenter();
  let count = 0;
  for (let start = 0, size = 16; start < text.length && count < bound + MOST_BEYOND;) {
    const length = segmenter.segment(text.slice(start, start + size)).containing(0)?.segment.length ?? 1;
    // A grapheme that reaches the window's edge, or the surrogate pair across it, may go on beyond it.
    if (length >= size - 1) {
      size *= 2;
    } else {
      count++;
      start += length;
      size = 16;
    }
  }
  return count;
}
