/** Gives services by token, as an Angular `Injector` and a `Map` do. */
export interface Services {
  get(token: never): unknown;
}

/** The options of a run. */
export interface RunOptions {
  /** Where `context.get` looks. */
  readonly services?: Services;
  /** Runs only the rules that have one of these tags, on themselves or on a rule above them. */
  readonly tags?: readonly string[];
  /** Aborts the run, which then throws or rejects with the signal's reason. */
  readonly signal?: AbortSignal;
  /** Lists in the report what ran and what was skipped. */
  readonly trace?: boolean;
  /** The run stops at this many failures. The default is 10,000. */
  readonly maxFailures?: number;
  /** The most async rules in flight at once. The default is 16. */
  readonly concurrency?: number;
}
