/** A signal that the application's code has read. */
export interface SignalRead {
  readonly signal: object;
  /** The signal's version when it was read. It grows with each change. */
  readonly version: number;
  /** The code has written the signal too, or one that it is computed from. */
  readonly isWritten: boolean;
  /** The signal's version now. */
  readonly latest: () => number;
}

/** What the answers need of Angular's signals, which core cannot import. */
export interface Signals {
  /** Runs code that does not throw, and gives the signals that it read. */
  record(code: () => void): readonly SignalRead[];
  /** Inside `record`, runs code whose reads do not count. Its writes do. */
  untracked(code: () => void): void;
  /** Told when a request has read a signal that no other call had. */
  onNewSignal(): void;
}

export function hasChanged(read: SignalRead): boolean {
  return read.latest() !== read.version;
}
