import type { Class, Decoration } from './decoration';

/** Decorations by what the compiler gave to hold on to: the class, its prototype, or its metadata object. */
const byOwner = /* @__PURE__ */ new WeakMap<object, Decoration[]>();

/** Whether a field was decorated with none of those at hand, so that only an instance can tell its class. */
let hasUnowned = false;
/** What the instances made during a probe have said of themselves. */
let sightings: { instance: object; decoration: Decoration }[] | undefined;

/** Keeps a decoration. Stacked decorators are applied from the bottom up, and are kept as they are written. */
export function register(owner: object, decoration: Decoration): void {
  const list = byOwner.get(owner) ?? [];
  const below = list.findIndex(({ field }) => field === decoration.field);
  list.splice(below < 0 ? list.length : below, 0, decoration);
  byOwner.set(owner, list);
}

/** Keeps a decoration whose class is not known. Every new instance must call the function that this gives. */
export function registerUnowned(decoration: Decoration): (instance: object) => void {
  hasUnowned = true;
  return (instance) => sightings?.push({ instance, decoration });
}

/** The decorations of a class and its bases, the base's first. */
export function decorationsOf(type: Class): Decoration[] {
  const lineage: Class[] = [];
  // What a class inherits from is another class, until the chain ends at `Function.prototype`.
  for (let next = type; next !== Function.prototype; next = Object.getPrototypeOf(next) as Class) lineage.unshift(next);
  const onFields = lineage.map(ownFieldDecorations);
  const mayHaveMore = hasUnowned && onFields.some((decorations) => !decorations.length);
  return [...onFields.flat(), ...(mayHaveMore ? probe(type) : []), ...lineage.flatMap((own) => byOwner.get(own) ?? [])];
}

function ownFieldDecorations(type: Class): Decoration[] {
  // Where the runtime has no `Symbol.metadata`, esbuild and Babel use the registered symbol of that name.
  const keys = Object.getOwnPropertySymbols(type).filter(({ description }) => description?.endsWith('metadata'));
  const owners: unknown[] = [type.prototype, ...keys.map((key): unknown => Reflect.get(type, key))];
  // A WeakMap gives undefined for a key that is not an object.
  return owners.flatMap((owner) => byOwner.get(owner as object) ?? []);
}

function probe(type: Class): Decoration[] {
  const outer = sightings;
  const seen = (sightings = [] as NonNullable<typeof sightings>);
  try {
    Reflect.construct(type, []);
    // A constructor may make other decorated objects, and may return a proxy in place of its own.
    const instance = seen.find((sighting) => sighting.instance instanceof type)?.instance;
    return seen.filter((sighting) => sighting.instance === instance).map(({ decoration }) => decoration);
  } catch (cause) {
    throw new TypeError(
      `Without Symbol.metadata, rulesOf must call new ${type.name}() to find its decorators, and that threw. ` +
        "Run Symbol.metadata ??= Symbol.for('Symbol.metadata') before any decorated class is loaded.",
      { cause },
    );
  } finally {
    sightings = outer;
  }
}
