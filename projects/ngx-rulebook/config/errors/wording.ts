/** Longer names are cut short in messages, and are not searched for near ones. */
const LONGEST_NAME = 60;
const MOST_LISTED = 60;

export function quote(text: string): string {
  return JSON.stringify(text.length > LONGEST_NAME ? `${text.slice(0, LONGEST_NAME)}…` : text);
}

/** A sentence to follow that of an unknown name: the nearest name, or else the choices. */
export function hint(suggestion: string | undefined, known: readonly string[]): string {
  if (suggestion !== undefined) return ` Did you mean ${quote(suggestion)}?`;
  return known.length && known.length <= MOST_LISTED ? ` Choose from ${known.map(quote).join(', ')}.` : '';
}

/** The known name that takes the fewest edits to reach, if that is no more than one for every three letters. */
export function nearest(name: string, known: Iterable<string>): string | undefined {
  if (name.length > LONGEST_NAME) return undefined;
  let best: string | undefined;
  let allowed = Math.max(1, Math.floor(name.length / 3));
  for (const candidate of known) {
    if (Math.abs(candidate.length - name.length) > allowed) continue;
    const edits = editsBetween(name.toLowerCase(), candidate.toLowerCase());
    if (edits > allowed) continue;
    best = candidate;
    allowed = edits - 1;
  }
  return best;
}

/** An edit adds, drops or changes a letter, or swaps two neighbours. */
function editsBetween(a: string, b: string): number {
  let twoBack: number[] = [];
  let previous = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 0; i < a.length; i++) {
    const row = [i + 1];
    for (let j = 0; j < b.length; j++) {
      const swap = i && j && a[i] === b[j - 1] && a[i - 1] === b[j] ? twoBack[j - 1] + 1 : Infinity;
      row.push(Math.min(row[j] + 1, previous[j + 1] + 1, previous[j] + Number(a[i] !== b[j]), swap));
    }
    [twoBack, previous] = [previous, row];
  }
  return previous[b.length];
}
