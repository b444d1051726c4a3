import type { Matcher } from '../answers/call';
import type { Key, Path, RuleResult } from '../report/result';
import { contentMatcher } from './content';
import type { FormPlace } from './form-place';

/** A field as it was when the form was sent. */
interface Sent {
  readonly place: FormPlace;
  /** The rest of the path, inside a field whose value is an object. */
  readonly rest: Path;
  readonly isUnchanged: Matcher;
}

/** A server's error, with its field if it has one. */
interface Kept {
  readonly result: RuleResult;
  readonly sent?: Sent;
}

/** Finds the field at a path, in the form as it was sent. */
export type Locate = (path: Path) => Sent | undefined;

/** The errors that a server found, each kept until its field's value changes. */
export class ServerErrors {
  /** The errors that block, on their fields. */
  placed: readonly RuleResult[] = [];
  /** The errors with no enabled field. Only the summary shows them, and they block nothing. */
  unplaced: readonly RuleResult[] = [];
  /** Every error that is in force. */
  kept: readonly Kept[] = [];

  constructor(private readonly root: FormPlace) {}

  /** Replaces the errors, and gives the places that they are for. The next check shows them. */
  set(results: readonly RuleResult[], locate?: Locate): FormPlace[] {
    this.kept = results.map((result) => ({ result, sent: locate?.(result.path) }));
    this.root.isChanged = true;
    return this.kept.map(({ sent }) => sent?.place ?? this.root);
  }

  /** Keeps only the errors that an edit must clear: not those with no field, nor those of a check that broke. */
  dropRetriable(): void {
    this.kept = this.kept.filter(({ result, sent }) => this.isPlaced(sent) && result.params['reason'] !== 'unchecked');
  }

  /** Drops the errors whose field has changed or gone, and has the others follow their rows. */
  update(): void {
    this.kept = this.kept.filter(
      ({ sent }) => !sent || (isInForm(sent.place) && sent.isUnchanged(sent.place.snapshot)),
    );
    const [placed, unplaced]: RuleResult[][] = [[], []];
    for (const { result, sent } of this.kept) {
      (this.isPlaced(sent) ? placed : unplaced).push(
        sent ? { ...result, path: [...sent.place.path, ...sent.rest] } : result,
      );
    }
    this.placed = placed;
    this.unplaced = unplaced;
  }

  private isPlaced(sent: Sent | undefined): boolean {
    return !!sent && !sent.place.isDisabled && this.root.route(sent.place.path) === sent.place;
  }
}

/** Notes the form as it is now, since the user may type and move rows before the server answers. */
export function noteForm(place: FormPlace): Locate {
  const { snapshot } = place;
  const members = place.members?.map((member): [Key, Locate] => [member.key, noteForm(member)]);
  return (path) => {
    if (!members || (!path.length && place.parent)) return { place, rest: path, isUnchanged: contentMatcher(snapshot) };
    return path.length ? findMember(members, String(path[0]))?.(path.slice(1)) : undefined;
  };
}

/** Finds a name exactly or else, if only one fits, without regard to letter case, underscores and hyphens. */
function findMember(members: readonly [Key, Locate][], name: string): Locate | undefined {
  const loosely = (key: Key): string => String(key).replace(/[_-]/g, '').toLowerCase();
  const exact = members.find(([key]) => String(key) === name);
  const alike = exact ? [exact] : members.filter(([key]) => loosely(key) === loosely(name));
  return alike.length === 1 ? alike[0][1] : undefined;
}

function isInForm(place: FormPlace): boolean {
  return !place.parent || (place.parent.member(place.key) === place && isInForm(place.parent));
}
