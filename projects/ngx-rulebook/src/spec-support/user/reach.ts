import type { Outcome, Story } from './story';

const ended = (wanted: Outcome) => (story: Story) => story.attempts.some(({ outcome }) => outcome === wanted);
const logged = (line: RegExp) => (story: Story) => story.log.some((each) => line.test(each));

/** The states that a run must get into, each with the least share of sequences that do. */
const STATES: Record<string, [share: number, isIn: (story: Story) => boolean]> = {
  'a submit that succeeds': [0.3, ended('submitted')],
  'a submit that is refused': [0.15, ended('rejected')],
  'a submit that fails': [0.03, ended('failed')],
  'a submit that is invalid': [0.15, ended('invalid')],
  'a submit that an edit ends': [0.08, ended('edited')],
  'a step that passes': [0.08, ended('passed')],
  'a step that is stopped': [0.03, ended('stopped')],
  'an autosave that is sent': [0.05, ({ sends }) => sends.some(({ by }) => by.kind === 'autosave')],
  'a draft that is sent': [0.05, ({ sends }) => sends.some(({ by }) => by.kind === 'draft')],
  'a shared result': [0.1, ({ attempts }) => attempts.some(({ twin }) => twin)],
  'a submit that waits for another': [0.05, ({ sends }) => sends.some((send) => send.by.sends[0] !== send)],
  'a send under a lock': [0.1, ({ sends, setup }) => setup.lock !== 'nothing' && sends.length > 0],
  'a check that fails': [0.02, ({ server }) => server.failed.size > 0],
  'a move of the focus': [0.15, logged(/the focus goes/)],
};

/** The states that too few of these sequences got into. */
export function statesMissedBy(stories: readonly Story[]) {
  return Object.entries(STATES).flatMap(([name, [share, isIn]]) => {
    const count = stories.filter(isIn).length;
    return count < share * stories.length ? `${name}: only in ${count} of ${stories.length} sequences` : [];
  });
}
