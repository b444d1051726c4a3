import type { Path, RuleResult } from 'ngx-rulebook/core';
import type { Key } from '../controls/children';
import type { ControlSlot } from './control-slot';
import { fingerprint } from './fingerprint';

interface Entry {
  result: RuleResult;
  /** The field's control, if there is one. */
  readonly slot?: ControlSlot;
  /** The rest of the path, inside a control whose value is an object. */
  readonly rest: Path;
  readonly print?: string;
}

/** Finds a field's control as the form was when it was sent, and says what it held then. */
export type Locate = (path: Path) => Omit<Entry, 'result'>;

/** The errors that a server found, each kept until its field's value changes. */
export class ServerErrors {
  /** The errors that block, on their fields' controls. */
  placed: readonly RuleResult[] = [];
  /** The errors with no enabled control. Only the summary shows them, and they block nothing. */
  unplaced: readonly RuleResult[] = [];
  private entries: Entry[] = [];

  /** Replaces the errors, and gives the slots that they are for. */
  set(results: readonly RuleResult[], locate: Locate): (ControlSlot | undefined)[] {
    this.entries = results.map((result) => ({ result, ...locate(result.path) }));
    return this.entries.map(({ slot }) => slot);
  }

  clear(): void {
    this.entries = [];
  }

  /** Keeps only the errors that an edit must clear: not those with no control, nor those of a check that broke. */
  dropRetriable(): void {
    this.entries = this.entries.filter((entry) => isPlaced(entry) && entry.result.params['reason'] !== 'unchecked');
  }

  /** Drops the errors whose field has changed or gone, and has the others follow their rows. */
  update(): void {
    if (!this.entries.length && !this.placed.length && !this.unplaced.length) return;
    this.entries = this.entries.filter(({ slot, print }) => !slot || (!slot.isReleased && printOf(slot) === print));
    for (const entry of this.entries) {
      const path = entry.slot ? [...entry.slot.path, ...entry.rest] : entry.result.path;
      if (fingerprint(path) !== fingerprint(entry.result.path)) entry.result = { ...entry.result, path };
    }
    this.placed = this.entries.filter(isPlaced).map(({ result }) => result);
    this.unplaced = this.entries.filter((entry) => !isPlaced(entry)).map(({ result }) => result);
  }
}

/** Notes the form as it is now, since the user may type and move rows before the server answers. */
export function snapshot(slot: ControlSlot): Locate {
  const print = slot.parent || !slot.members ? printOf(slot) : undefined;
  const members = slot.members?.map((member): [Key, Locate] => [member.key, snapshot(member)]);
  return (path) => {
    if (!members || (!path.length && slot.parent)) return { slot, rest: path, print };
    return (path.length ? findMember(members, String(path[0])) : undefined)?.(path.slice(1)) ?? { rest: [] };
  };
}

/** Finds a name exactly or else, if only one fits, without regard to letter case and underscores. */
function findMember(members: readonly [Key, Locate][], name: string): Locate | undefined {
  const loosely = (key: Key): string => String(key).replaceAll('_', '').toLowerCase();
  const exact = members.find(([key]) => String(key) === name);
  const alike = exact ? [exact] : members.filter(([key]) => loosely(key) === loosely(name));
  return alike.length === 1 ? alike[0][1] : undefined;
}

function printOf(slot: ControlSlot): string | undefined {
  return fingerprint([slot.value]);
}

function isPlaced({ slot }: Entry): boolean {
  return !!slot && !slot.isDisabled;
}
