// What a submit asks of the inputs that are known.
import { type Field, fieldsIn } from '../field/field';
import { type InputView, inputsOf } from './views';

export const TEXT_INPUT =
  'textarea, input:not([type]), [type=text], [type=email], [type=password], [type=search], [type=tel], [type=url]';

function inputsIn(form: Field): InputView[] {
  return fieldsIn(form).flatMap((field) => inputsOf(field)());
}

/** Hands a form the text that shows in its inputs, and is not in its value yet. */
export function takeUpText(form: Field, isQuiet: boolean): void {
  for (const input of inputsIn(form)) input.takeUpText(isQuiet);
}

/**
 * Gives a function that says whether an `input` event changes what one of a form's inputs shows now. An input method or a
 * password manager may tell late of text that has been taken up. `others` gives inputs that the form knows by itself.
 */
export function noteInputs(form: Field, others = (): Element[] => []): (event: Event) => boolean {
  const elements = (): Element[] => [...inputsIn(form).map(({ host }) => host), ...others()];
  const textOf = (element: unknown): unknown => Reflect.get(Object(element), 'value');
  const texts = new Map<unknown, unknown>(elements().map((input) => [input, textOf(input)]));
  return (event) => {
    const targets = event.composedPath();
    const [input] = targets;
    // The value of a checkbox says nothing of what it shows.
    const isEcho = input instanceof Element && input.matches(TEXT_INPUT) && texts.get(input) === textOf(input);
    return !isEcho && elements().some((element) => targets.includes(element));
  };
}
