import { APP_ID, DOCUMENT, InjectionToken, inject } from '@angular/core';

/** Gives unused ids. It counts by application, so that a server renders the same page for every request. */
export const NEXT_ID = /* @__PURE__ */ new InjectionToken<() => string>('RuleResultsId', {
  factory(): () => string {
    const document = inject(DOCUMENT);
    const prefix = `rb-${inject(APP_ID)}-`;
    let count = 0;
    return () => {
      // A page that a server rendered already has some.
      while (document.getElementById(`${prefix}${count}`)) count++;
      return `${prefix}${count++}`;
    };
  },
});
