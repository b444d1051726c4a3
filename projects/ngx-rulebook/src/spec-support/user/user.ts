import type { Application } from './application';
import { flush } from './clock';

/** Works a page with the events that a browser would send, in their order, and notices who moves the focus. */
export class User {
  private isMovingFocus = false;

  constructor(
    private readonly root: HTMLElement,
    private readonly application: Application,
  ) {
    root.addEventListener('focusin', ({ target }) => {
      if (this.isMovingFocus || !(target instanceof Element)) return;
      const name = target.id || target.localName;
      application.story.log.push(`  the focus goes to ${name}`);
      application.invariants.onFocus(name);
    });
  }

  find(id: string) {
    const element = this.root.querySelector<HTMLInputElement>(`#${id}`);
    if (!element) throw new Error(`The page has no #${id}.`);
    return element;
  }

  canUse(id: string) {
    return !this.find(id).matches(':disabled, [readonly]');
  }

  /** The page is drawn while the pointer is down. `beforeClick` is called only if the element still takes the click. */
  async click(id: string, beforeClick?: () => void) {
    const element = this.find(id);
    this.application.story.count('presses');
    element.dispatchEvent(new PointerEvent('pointerdown', { bubbles: true }));
    element.dispatchEvent(new MouseEvent('mousedown', { bubbles: true }));
    this.focus(element);
    await flush();
    element.dispatchEvent(new PointerEvent('pointerup', { bubbles: true }));
    element.dispatchEvent(new MouseEvent('mouseup', { bubbles: true }));
    if (this.canUse(id)) {
      beforeClick?.();
      element.click();
    }
    await flush();
  }

  /** Clicks an input unless it has the focus, and says whether keys now reach it. */
  async reach(id: string) {
    if (this.canUse(id) && document.activeElement !== this.find(id)) await this.click(id);
    return this.canUse(id) && document.activeElement === this.find(id);
  }

  tabTo(id: string) {
    this.key('Tab', () => {
      this.focus(this.find(id));
    });
  }

  /** Replaces an input's text with one key, as a paste does. */
  type(id: string, text: string) {
    this.key('v', () => {
      this.find(id).value = text;
      this.find(id).dispatchEvent(new InputEvent('input', { bubbles: true, inputType: 'insertText', data: text }));
    });
  }

  enter(id: string) {
    this.key('Enter', () => this.find(id).form?.requestSubmit());
  }

  private key(key: string, byDefault: () => void) {
    const dispatch = (type: string) =>
      document.activeElement?.dispatchEvent(new KeyboardEvent(type, { key, bubbles: true }));
    this.application.story.count('presses');
    dispatch('keydown');
    byDefault();
    dispatch('keyup');
  }

  private focus(element: HTMLElement) {
    this.isMovingFocus = true;
    element.focus({ preventScroll: true });
    this.isMovingFocus = false;
  }
}
