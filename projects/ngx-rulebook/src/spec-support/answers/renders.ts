import { ErrorHandler, Injector, NgZone, type Type, afterEveryRender, provideZoneChangeDetection } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import type { FormValidation } from 'ngx-rulebook';
import { checkAsync, rules } from 'ngx-rulebook/core';

export const ROWS = Array.from({ length: 200 }, (_, index) => ({ sku: `sku ${index}` }));

const unanswered: ((isKnown: boolean) => void)[] = [];

/** Its debounce outlasts the spec, so only a submit has it ask. */
export const rowRules = rules<(typeof ROWS)[0]>({
  sku: checkAsync('known', () => new Promise<boolean>((answer) => unanswered.push(answer)), {
    debounceMs: 600_000,
    timeoutMs: 600_000,
  }),
});

/** Zone.js sees only real tasks, so these specs cannot fake their timers. None waits for a delay. */
const nextTask = () => new Promise((resolve) => setTimeout(resolve));

/** `page` gives each of `ROWS` a binding of its own to `rowRules`, and draws whether each is pending. */
export function itRendersOnceForEachAnswer(page: Type<{ validation: Pick<FormValidation, 'submit'> }>) {
  // The projects that try the installed package have no Zone.js.
  for (const hasZone of 'Zone' in globalThis ? [false, true] : [false]) {
    it(`detects changes at most once for each answer of a submit, ${hasZone ? 'with' : 'without'} Zone.js`, async () => {
      if (hasZone) TestBed.configureTestingModule({ providers: [provideZoneChangeDetection()] });
      const handleError = spyOn(TestBed.inject(ErrorHandler), 'handleError');
      const zone = TestBed.inject(NgZone);
      const fixture = TestBed.createComponent(page);
      const drawn = () => (fixture.nativeElement as HTMLElement).textContent;
      let renders = 0;
      afterEveryRender(() => renders++, { injector: TestBed.inject(Injector) });
      fixture.autoDetectChanges();
      unanswered.length = 0;

      const result = zone.run(() => fixture.componentInstance.validation.submit(() => 'sent'));
      await nextTask();
      await nextTask();
      expect([unanswered.length, drawn().match(/pending/g)?.length]).toEqual([ROWS.length, ROWS.length]);
      renders = 0;
      for (const answer of unanswered) {
        zone.run(answer, undefined, [true]);
        await nextTask();
      }
      expect((await result).status).toBe('submitted');
      await nextTask();
      // One more draws the end of the submit.
      expect(renders).toBeLessThanOrEqual(ROWS.length + 1);
      expect([drawn().includes('pending'), unanswered.length]).toEqual([false, ROWS.length]);
      expect(handleError).not.toHaveBeenCalled();
    }, 60_000);
  }
}
