import { type Comparison, type Runner, assertAgree, race } from '../support/race';
import { byHand } from './by-hand';
import type { Contender } from './order';
import { rulebook } from './rulebook';
import { type Sample, invalid, malformed, valid } from './samples';
import { valibot } from './valibot';
import { warmUp } from './warm-up';
import { zod } from './zod';

function runnerOf(contender: Contender, samples: readonly Sample[]): Runner {
  const run = (): number => {
    // Reading each message makes a library that words them on demand do so.
    let characters = 0;
    for (const { order } of samples) {
      for (const { message } of contender.check(order)) characters += message?.length ?? 0;
    }
    return characters;
  };
  if (run() === 0 && samples[0].failing.length) throw new Error(`${contender.name} gives no messages.`);
  return { name: contender.name, run };
}

/** Times every library on the valid and the invalid orders, once they have all given the expected verdicts. */
export async function compareOrders(morePeers: readonly Contender[]): Promise<Comparison[]> {
  const contenders: Contender[] = [rulebook, valibot, zod, byHand, ...morePeers];
  for (const contender of contenders) {
    for (const { order, failing } of [...valid, ...invalid, ...malformed]) {
      assertAgree(
        contender.name,
        contender.check(order).map((issue) => contender.pathOf(issue)),
        failing,
      );
    }
  }
  await warmUp();
  return Object.entries({ 'A valid order': valid, 'An invalid order': invalid }).map(([work, samples]) =>
    race(
      work,
      contenders.map((contender) => runnerOf(contender, samples)),
      samples.length,
    ),
  );
}
