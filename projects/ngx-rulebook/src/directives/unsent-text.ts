import { DestroyRef, NgZone, inject } from '@angular/core';
import { type AbstractControl, DefaultValueAccessor, NG_VALUE_ACCESSOR, NumberValueAccessor } from '@angular/forms';
import { replay } from '../page/replay';
import { TEXT_INPUT } from '../page/typed-text';

const EVENTS = ['compositionstart', 'compositionend', 'input', 'blur'];

const DATE_INPUT = '[type=date], [type=time], [type=month], [type=week], [type=datetime-local]';

/** The inputs in which a password manager or the browser replaces text that is already there. */
const FILLED_BY_OTHERS = '[type=password], [type=email], [autocomplete~=username], [autocomplete~=one-time-code]';

/** What a directive shows for an empty value: a mask's marks, a zero, or a country's dialling code. */
const NO_TEXT = /^(\+\d{1,3})?[^\p{L}\p{N}]*$|^\D?[0.,\s]+\D?$/u;

/** The text that one input shows, and that its field does not have yet. Make it in the input's injection context. */
export class UnsentText {
  #state: 'sent' | 'typed' | 'composing' = 'sent';
  /** No accessor of the application's converts between the value and the text. */
  readonly #isPlain = (inject(NG_VALUE_ACCESSOR, { self: true, optional: true }) ?? []).every(
    (accessor) => accessor instanceof DefaultValueAccessor || accessor instanceof NumberValueAccessor,
  );
  readonly #host: HTMLElement & { value?: string };

  constructor(host: HTMLElement & { value?: string }) {
    this.#host = host;
    inject(NgZone).runOutsideAngular(() => {
      // It captures, so that it is up to date when the form hears of the event and submits.
      for (const type of EVENTS) host.addEventListener(type, this, true);
    });
    inject(DestroyRef).onDestroy(() => {
      for (const type of EVENTS) host.removeEventListener(type, this, true);
    });
  }

  handleEvent({ type }: Event): void {
    if (type === 'compositionstart') this.#state = 'composing';
    else if (type === 'blur') this.#state = 'sent';
    else if (type === 'compositionend' || this.#state === 'sent') this.#state = 'typed';
  }

  /** Takes up a syllable that an input method still holds. */
  endSyllable(): void {
    if (this.#state === 'composing') replay(this.#host, new Event('compositionend', { bubbles: true }));
  }

  /** Takes up text that was written without an event, given the value that Angular has drawn. */
  takeUpFilled(value: unknown): void {
    const host = this.#host;
    if (this.#isPlain && this.#state !== 'composing' && wasFilled(host, value ?? '')) {
      replay(host, new Event('input', { bubbles: true }));
    }
  }

  /** Takes up what the user is still typing. It sends no event, at which an accessor would rewrite the text. */
  takeUpQuietly(control: AbstractControl): void {
    const host = this.#host;
    const state = this.#state;
    if (state === 'sent' || (state === 'typed' && control.updateOn !== 'blur') || host.value === control.value) return;
    control.markAsDirty();
    if (state === 'composing' || !this.#isPlain || !host.matches(TEXT_INPUT)) return;
    this.#state = 'sent';
    control.setValue(host.value, { emitModelToViewChange: false });
  }
}

/** Text that differs from a value is usually a directive's way of showing it, as `****5678` and `12 kg` are. */
function wasFilled(host: HTMLElement & { value?: string }, value: unknown): boolean {
  const { value: text } = host;
  if (!text || text === value || host.matches(':disabled, [readonly]')) return false;
  if (host.matches('[type=number]')) return value === '';
  if (value === '') return host.matches(`${TEXT_INPUT}, ${DATE_INPUT}`) && !NO_TEXT.test(text);
  // The browser trims an address.
  return typeof value === 'string' && text !== value.trim() && host.matches(FILLED_BY_OTHERS);
}
