import type { Type } from '@angular/core';
import fc from 'fast-check';
import { useFakeClock } from './clock';
import { INVARIANTS } from './invariants';
import type { OrderPage } from './order-page';
import { statesMissedBy } from './reach';
import { Sequence } from './sequence';
import { scripts } from './steps';
import type { Story } from './story';

/** For each kind of form. */
const SEQUENCES = 100;
const SEED = 1;

/** A long run is split into specs of this size, since Karma gives up on a browser that is silent for minutes. */
const BATCH = 250;
const SHRINKING_MS = 100_000;

/** Declares the specs in which a generated user works a page. */
export function itHoldsForAnyUser(page: Type<OrderPage>) {
  useFakeClock();

  const batches = Math.ceil(SEQUENCES / BATCH);
  for (let seed = SEED; seed < SEED + batches; seed++) {
    it(`sends what the user meant, once, and loses no answer (seed ${seed})`, async () => {
      // A check that fails is reported there.
      spyOn(console, 'warn');
      const stories: Story[] = [];
      let firstFailure = Infinity;
      const property = fc.asyncProperty(scripts, async (script) => {
        if (performance.now() - firstFailure > SHRINKING_MS) return;
        const sequence = new Sequence(page, script);
        await sequence.play();
        const { story, invariants } = sequence.application;
        const fault = invariants.faults.at(0);
        stories.push(story);
        if (!fault) return;
        firstFailure = Math.min(firstFailure, performance.now());
        const heading = `Broken: ${INVARIANTS[fault.invariant]}: ${fault.text}.`;
        throw new Error([heading, JSON.stringify(script.setup), ...story.log].join('\n'));
      });
      const { failed, errorInstance } = await fc.check(property, { seed, numRuns: Math.ceil(SEQUENCES / batches) });
      if (errorInstance instanceof Error) throw errorInstance;
      expect(failed).toBeFalse();
      expect(statesMissedBy(stories)).toEqual([]);
    }, 600_000);
  }
}
