const ANIMATION_ENDS = ['transitionend', 'animationend'];
export const PRESSES = ['pointerdown', 'keydown'];

/**
 * Calls a function whenever something hidden or disabled may have ceased to be so, until the user does something or the
 * returned function is called. Rendering is not enough to go by: a panel may open only as its animation runs.
 */
export function onPageChange(listener: () => void, onStop: () => void): () => void {
  let frame = 0;
  const observe = (): void => {
    observer.observe(document, { subtree: true, childList: true, attributes: true });
  };
  const observer = new MutationObserver(() => {
    // Under Zone.js this callback has the page checked, which may change it again. The pause prevents an endless loop.
    observer.disconnect();
    frame = requestAnimationFrame(() => {
      observe();
      listener();
    });
    listener();
  });
  const stop = (): void => {
    observer.disconnect();
    cancelAnimationFrame(frame);
    for (const type of ANIMATION_ENDS) document.removeEventListener(type, listener, true);
    stopListening();
    onStop();
  };
  observe();
  for (const type of ANIMATION_ENDS) document.addEventListener(type, listener, true);
  const stopListening = onUserAction(document, stop);
  return stop;
}

/** Calls a function whenever the user presses a key or a pointer, until the returned function is called. */
export function onUserAction(page: Document, listener: () => void): () => void {
  for (const type of PRESSES) page.addEventListener(type, listener, true);
  return () => {
    for (const type of PRESSES) page.removeEventListener(type, listener, true);
  };
}
