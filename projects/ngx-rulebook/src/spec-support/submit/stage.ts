import type { Type } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import type { SubmitResult } from 'ngx-rulebook';
import { checkAsync } from 'ngx-rulebook/core';
import { fakeServer } from '../time';
import { flush } from '../user/clock';

export const REQUIRED = 'This field is required.';

/** How a call has ended so far: `waiting`, a status, `edited`, a step's answer, or the error that it rejected with. */
export function watch(call: Promise<SubmitResult<unknown> | boolean>) {
  const watched: { outcome: unknown; value?: unknown } = { outcome: 'waiting' };
  call.then(
    (result) => {
      if (typeof result === 'boolean') watched.outcome = result;
      else watched.outcome = (result.status === 'invalid' && result.reason) || result.status;
      if (typeof result === 'object' && result.status === 'submitted') watched.value = result.value;
    },
    (error: unknown) => (watched.outcome = error),
  );
  return watched;
}

/** An action whose requests the spec answers. Each answer goes to the oldest that is open. */
export function fakeApi() {
  const sent: unknown[] = [];
  const open: { resolve(value: unknown): void; reject(error: unknown): void }[] = [];
  const fail = (error: unknown) => {
    open.shift()?.reject(error);
    return flush();
  };
  return {
    sent,
    save: (value: unknown) =>
      new Promise((resolve, reject) => {
        sent.push(JSON.parse(JSON.stringify(value)));
        open.push({ resolve, reject });
      }),
    accept: (value?: unknown) => {
      open.shift()?.resolve(value);
      return flush();
    },
    refuse: (errors: Record<string, string>) => fail(refusalOf(errors)),
    fail,
  };
}

/** A response with a message for each of these paths. */
export function refusalOf(errors: Record<string, string>) {
  const lists = Object.entries(errors).map(([path, message]) => [path, [message]] as const);
  return { status: 422, error: { errors: Object.fromEntries(lists) } };
}

/** An async rule whose answers the spec gives. Each goes to the latest request. */
export function slowRule(options: { debounceMs?: number; tags?: string[] } = {}) {
  const { ask, asked, requests } = fakeServer();
  return {
    rule: checkAsync('known', ask, { debounceMs: 0, message: 'Unknown.', ...options }),
    asked,
    answer: async (ok: boolean) => {
      await requests.at(-1)?.answer(ok);
      await flush();
    },
    fail: async () => {
      await requests.at(-1)?.fail();
      await flush();
    },
  };
}

/** Draws a component under the fake clock, and works it with the events that a browser would send. */
export async function draw<T>(component: Type<T>) {
  const fixture = TestBed.createComponent(component);
  const root = fixture.nativeElement as HTMLElement;
  fixture.autoDetectChanges();
  await flush();

  const find = (selector: string) => {
    const element = root.querySelector<HTMLInputElement>(selector);
    if (!element) throw new Error(`Nothing matches ${selector}.`);
    return element;
  };
  const textsOf = (selector: string) => Array.from(root.querySelectorAll(selector), (each) => each.textContent.trim());
  const click = async (selector: string) => {
    const element = find(selector);
    element.dispatchEvent(new PointerEvent('pointerdown', { bubbles: true }));
    element.focus();
    element.dispatchEvent(new PointerEvent('pointerup', { bubbles: true }));
    element.click();
    await flush();
  };
  const key = async (selector: string, name: string, byDefault: (input: HTMLInputElement) => void) => {
    const input = find(selector);
    if (document.activeElement !== input) await click(selector);
    input.dispatchEvent(new KeyboardEvent('keydown', { key: name, bubbles: true }));
    byDefault(input);
    input.dispatchEvent(new KeyboardEvent('keyup', { key: name, bubbles: true }));
    await flush();
  };
  return {
    fixture,
    host: fixture.componentInstance,
    find,
    textsOf,
    click,
    /** Replaces an input's text with one key. */
    type: (selector: string, text: string) =>
      key(selector, 'v', (input) => {
        write(input, text, 'insertText');
      }),
    /** Presses a key that the browser itself puts in the input, which may then hold text that is no value. */
    press: (selector: string, text: string) =>
      // eslint-disable-next-line @typescript-eslint/no-deprecated -- nothing else types into an input from a script
      key(selector, text, () => document.execCommand('insertText', false, text)),
    /** Leaves an input method in the middle of a text. */
    compose: (selector: string, text: string) =>
      key(selector, 'Process', (input) => {
        input.dispatchEvent(new CompositionEvent('compositionstart', { bubbles: true }));
        write(input, text, 'insertCompositionText');
      }),
    enter: (selector: string) => key(selector, 'Enter', (input) => input.form?.requestSubmit()),
    /** What the `<rb-results>` after an input says. */
    messages: (selector: string) => textsOf(`${selector} + rb-results .rb-message`),
    summary: () => textsOf('rb-summary .rb-message'),
    /** The `id` or else the tag of what has the focus. */
    focused: () => [document.activeElement?.id, document.activeElement?.localName].find(Boolean),
  };
}

/** Gives an input a text, with the event that tells of it. */
export function write(input: HTMLInputElement, text: string, inputType: string) {
  input.value = text;
  input.dispatchEvent(new InputEvent('input', { bubbles: true, inputType }));
}
