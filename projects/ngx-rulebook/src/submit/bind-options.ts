import type { Injector } from '@angular/core';
import type { Path, RunOptions } from 'ngx-rulebook/core';
import type { ServerErrorReader } from '../server/reader';

/** The options of `bindRules`. */
export interface BindOptions extends Pick<RunOptions, 'tags' | 'concurrency'> {
  /**
   * Gives rules their services, watches the signals that they read, and ends the binding when it is destroyed.
   * The default is the current injection context's, if there is one.
   */
  readonly injector?: Injector;
  /** Reads a server's errors, before the default formats are tried. */
  readonly serverErrors?: ServerErrorReader | readonly ServerErrorReader[];
  /** Called when a field that needs the focus cannot take it, so that the application can open its step, tab or panel. */
  readonly reveal?: (path: Path) => void | Promise<void>;
}
