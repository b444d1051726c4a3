// What a submit asks of the inputs that are known.
import { type Field, fieldsIn } from '../field/field';
import { inputsOf } from './views';

export const TEXT_INPUT =
  'textarea, input:not([type]), [type=text], [type=email], [type=password], [type=search], [type=tel], [type=url]';

/** Hands a form the text that shows in its inputs, and is not in its value yet. */
export function takeUpText(form: Field, isQuiet: boolean): void {
  for (const input of fieldsIn(form).flatMap((field) => inputsOf(field)())) input.takeUpText(isQuiet);
}

/** Whether an `input` event is an edit in one of a form's inputs. `othersOf` gives those that a field knows by itself. */
export function isTypingIn(form: Field, event: Event, othersOf?: (field: Field) => Element[]): boolean {
  const targets = event.composedPath();
  const [input] = targets;
  const edited = fieldsIn(form).filter((field) =>
    [...inputsOf(field)().map(({ host }) => host), ...(othersOf?.(field) ?? [])].some((host) => targets.includes(host)),
  );
  // An input method or a password manager may tell late of text that has been taken up.
  const isText = input instanceof Element && input.matches(TEXT_INPUT);
  const isEcho = isText && edited.some(({ control }) => control.value === Reflect.get(input, 'value'));
  return edited.length > 0 && !isEcho;
}
