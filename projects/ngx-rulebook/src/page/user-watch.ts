import { PRESSES } from './page-changes';
import { isReplayed, noteTexts } from './typed-text';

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
];

/** What the watch needs of a form. */
interface WatchedForm {
  inputs(): Element[];
  /** Brings the value up to date. */
  settle(): void;
  /** Gives a function that says whether the value is still as it is now. */
  noteValue(): () => boolean;
  /** Told when `hasEdited` may have become true. */
  onEdit(): void;
}

/**
 * Watches the user while an attempt lasts. An edit is typing in one of the form's inputs, or a change of its value in the
 * task of a key or a click, which is how a kit's select and a button that removes a row show. Make it outside Angular.
 */
export class UserWatch {
  /** The user has pressed a key or a pointer, so the focus is theirs. */
  hasMovedOn = false;
  private state: 'watching' | 'edited' | 'ignoring' = 'watching';
  /** The user's latest event, with the form as it was before that, until the task has ended. */
  private action: { event: Event; isUnchanged: () => boolean; timer: ReturnType<typeof setTimeout> } | undefined;
  private hasTyped = false;
  private readonly showsSameText: (element: unknown) => boolean;

  constructor(
    private readonly document: Document | undefined,
    private readonly form: WatchedForm,
  ) {
    this.showsSameText = noteTexts(document ? form.inputs() : []);
    for (const type of ACTIONS) document?.addEventListener(type, this, true);
  }

  hasEdited(): boolean {
    if (this.state === 'watching' && this.action?.isUnchanged() === false) this.state = 'edited';
    return this.state === 'edited';
  }

  /** The user has asked for the same thing again. */
  forgetPresses(): void {
    this.hasMovedOn = false;
  }

  ignoreEdits(): void {
    this.state = 'ignoring';
    this.endAction();
  }

  stop(): void {
    this.ignoreEdits();
    for (const type of ACTIONS) this.document?.removeEventListener(type, this, true);
  }

  handleEvent(event: Event): void {
    const { type } = event;
    if (isReplayed(event)) return;
    this.hasMovedOn ||= PRESSES.includes(type);
    this.hasTyped ||= type === 'input';
    if (this.state !== 'watching') return;
    if (type === 'input' && this.changesInput(event)) {
      this.state = 'edited';
      this.form.onEdit();
    } else if (type !== 'blur' || this.hasTyped) {
      this.beginAction(event);
    } else if (!this.action?.event.eventPhase) {
      // What the application tidies up when a field is left is no edit.
      this.judgeAction();
    }
  }

  /** An input method or a password manager may tell of text that was on screen, and taken up, at the call. */
  private changesInput(event: Event): boolean {
    const targets = event.composedPath();
    return !this.showsSameText(targets[0]) && this.form.inputs().some((input) => targets.includes(input));
  }

  private beginAction(event: Event): void {
    if (this.action) {
      this.action.event = event;
      return;
    }
    this.form.settle();
    this.action = { event, isUnchanged: this.form.noteValue(), timer: setTimeout(this.judgeAction.bind(this)) };
  }

  private judgeAction(): void {
    if (!this.action) return;
    this.form.settle();
    this.form.onEdit();
    this.endAction();
  }

  private endAction(): void {
    clearTimeout(this.action?.timer);
    this.action = undefined;
  }
}
