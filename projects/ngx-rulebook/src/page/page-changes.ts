const ANIMATION_ENDS = ['transitionend', 'animationend'];
const USER_ACTIONS = ['pointerdown', 'keydown'];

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
    for (const type of USER_ACTIONS) document.removeEventListener(type, stop, true);
    onStop();
  };
  observe();
  for (const type of ANIMATION_ENDS) document.addEventListener(type, listener, true);
  for (const type of USER_ACTIONS) document.addEventListener(type, stop, true);
  return stop;
}
