import type { Report, TraceEntry } from '../report/report';
import type { RuleResult } from '../report/result';
import { Severity } from '../report/severity';

/** Rules that give one verdict of their own, whatever came of the rules inside them. */
const SELF_CONTAINED = ['any', 'not', 'specification'];

/** The failures of a traced run, with a passed result in its place for each rule that held. */
export function listResults({ failures, trace = [] }: Report): RuleResult[] {
  const results: RuleResult[] = [];
  let listed = 0;
  for (const { name, path, status } of verdictsOf(trace)) {
    if (status === 'failed') {
      while (failures.at(listed)?.name === name && startsWith(failures[listed], path)) results.push(failures[listed++]);
    } else {
      const severity = Severity.Exception;
      results.push({ isValid: true, name, message: '', severity, isDisplayable: false, params: {}, path });
    }
  }
  return results.concat(failures.slice(listed));
}

function startsWith(failure: RuleResult, path: TraceEntry['path']): boolean {
  return path.every((key, index) => failure.path[index] === key);
}

/** The entries of the rules that judged a value themselves, and of each failed composite after its children. */
function* verdictsOf(trace: readonly TraceEntry[]): Generator<TraceEntry> {
  const open: TraceEntry[] = [];
  let closedAt = Infinity;
  for (const [index, entry] of trace.entries()) {
    const { kind, depth, status, isCondition } = entry;
    if (depth > closedAt || isCondition) continue;
    yield* open.splice(depth).reverse().filter(hasFailed);
    closedAt = SELF_CONTAINED.includes(kind) ? depth : Infinity;
    const isLeaf = closedAt === depth || (trace.at(index + 1)?.depth ?? 0) <= depth;
    if (!isLeaf) open.push(entry);
    else if (status !== 'skipped') yield entry;
  }
}

function hasFailed({ status }: TraceEntry): boolean {
  return status === 'failed';
}
