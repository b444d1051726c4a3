import type { ɵFormNote as FormNote } from 'ngx-rulebook/core';
import { documentOf } from '../checker/injection';
import { PRESSES } from '../page/page-changes';
import { isReplayed } from '../page/replay';
import type { FormAdapter } from './form-adapter';

/** The events in whose handlers a control, or the application on the user's behalf, may change a value. */
const ACTIONS = [
  'keydown',
  'pointerdown',
  'keyup',
  'pointerup',
  'mousedown',
  'mouseup',
  'touchend',
  'click',
  'input',
  'change',
  'paste',
  'drop',
  'blur',
  'focusout',
];

/**
 * Watches the user while an attempt lasts. An edit is typing in one of the form's inputs, or a change of its value in the
 * task of a key or a click, which is how a kit's select and a button that removes a row show. Make it outside Angular.
 */
export class UserWatch {
  /** The user has pressed a key or a pointer, so the focus is theirs. */
  hasMovedOn = false;
  #state: 'watching' | 'edited' | 'ignoring' = 'watching';
  /** The form as it was before the user's events in this task. */
  #before: FormNote | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;
  /** The last event that no other has caused. */
  #last: Event | undefined;
  #hasTyped = false;
  readonly #document: Document | undefined;
  readonly #form: FormAdapter;
  readonly #onEdit: () => void;

  /** `onEdit` is told when `hasEdited` may have become true. */
  constructor(form: FormAdapter, onEdit: () => void) {
    this.#form = form;
    this.#onEdit = onEdit;
    this.#document = documentOf(form.injector);
    for (const type of ACTIONS) this.#document?.addEventListener(type, this, true);
  }

  hasEdited(): boolean {
    if (this.#state === 'watching' && this.#before?.isTrueOf(this.#form.checker.root) === false) this.#state = 'edited';
    return this.#state === 'edited';
  }

  ignoreEdits(): void {
    this.#state = 'ignoring';
    this.#endTask();
  }

  stop(): void {
    this.ignoreEdits();
    for (const type of ACTIONS) this.#document?.removeEventListener(type, this, true);
  }

  handleEvent(event: Event): void {
    const { type } = event;
    // An event that is sent while another is on its way comes from the application.
    if (isReplayed(event) || this.#last?.eventPhase) return;
    this.#last = event;
    this.hasMovedOn ||= PRESSES.includes(type);
    this.#hasTyped ||= type === 'input';
    if (this.#state !== 'watching') return;
    if (type === 'input' && this.#form.isTyping(event)) {
      this.#state = 'edited';
      this.#onEdit();
    } else if (!this.#hasTyped && (type === 'blur' || type === 'focusout')) {
      // What the application tidies up when a field is left, or locked, is no edit.
      this.#judgeTask();
    } else if (!this.#before) {
      this.#form.settle();
      this.#before = this.#form.checker.noteForm();
      this.#timer = setTimeout(this.#judgeTask.bind(this));
    }
  }

  #judgeTask(): void {
    this.#form.settle();
    this.#onEdit();
    this.#endTask();
  }

  #endTask(): void {
    clearTimeout(this.#timer);
    this.#before = undefined;
  }
}
