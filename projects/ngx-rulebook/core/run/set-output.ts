import type { Evaluator } from '../tree/node';

/** Outputs are replaced, never changed, so a context keeps those that it was given. */
export function setOutput(run: Pick<Evaluator, 'outputs'>, name: string, found: unknown): void {
  const outputs = (run.outputs = { ...run.outputs, [name]: found });
  if (found == null) Reflect.deleteProperty(outputs, name);
}
