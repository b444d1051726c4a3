/** Texts that survive minifying, and that only the adapter of one kind of form has. */
const MARKS = {
  reactive: ['registerOnDisabledChange', 'addAsyncValidators'],
  signal: ['applyRules takes', 'formFieldBindings', '@angular/forms/signals'],
};

/** Says what is wrong if the script of an application with one kind of form holds a trace of the other kind's adapter. */
export function mixedAdapters(scripts: Record<keyof typeof MARKS, string>): string[] {
  return (['reactive', 'signal'] as const).flatMap((kind) => {
    const lost = MARKS[kind].filter((mark) => !scripts[kind].includes(mark));
    if (lost.length) throw new Error(`${lost.join(', ')} no longer marks ${kind} forms. Choose another text.`);
    const other = kind === 'signal' ? 'reactive' : 'signal';
    const strays = MARKS[kind].filter((mark) => scripts[other].includes(mark));
    return strays.map((mark) => `The application with ${other} forms holds "${mark}", which is for ${kind} forms.`);
  });
}
