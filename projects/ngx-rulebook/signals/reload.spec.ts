import { VERSION } from '@angular/core';
import { checkAsync, each, required, rules } from 'ngx-rulebook/core';
import { turns, useQuietApplication } from '../src/spec-support/answers/form-kind';
import { fakeServer } from '../src/spec-support/time';
import { kinds, ruled } from './spec-support/forms';

/** The insides of a field's state in Angular 21. */
interface FieldNode {
  readonly metadataState: { readonly metadata: Map<unknown, { reload?(): void } | undefined> };
  readonly structure: { children(): Iterable<FieldNode> };
}

/** Angular 21 has no `reloadValidation`, so there this does what 22 does: it reloads the resources at and in a field. */
function reloadValidation(state: object) {
  if (Number(VERSION.major) >= 22) {
    (state as { reloadValidation(): void }).reloadValidation();
    return;
  }
  const { metadataState, structure } = state as FieldNode;
  for (const resource of metadataState.metadata.values()) resource?.reload?.();
  for (const child of structure.children()) reloadValidation(child);
}

describe('reloadValidation', () => {
  useQuietApplication();
  let server: ReturnType<typeof fakeServer>;
  beforeEach(() => (server = fakeServer()));

  /** A form whose async rules have all passed. */
  async function answeredForm() {
    const isFree = checkAsync('free', server.ask);
    const rule = rules({ user: isFree, email: [required(), isFree], rows: each(rules({ sku: isFree })) });
    const made = ruled({ user: 'ada', email: '', rows: [{ sku: 'a' }, { sku: 'b' }] }, rule);
    await turns(2, 250);
    for (const request of server.requests.splice(0)) await request.answer(true);
    return made;
  }

  it("asks that field's async rule again, and no other, and takes the new answer", async () => {
    const { form } = await answeredForm();
    reloadValidation(form.user());
    expect([form.user().pending(), form.rows[0].sku().pending()]).toEqual([true, false]);
    await turns(2, 250);
    expect(server.asked()).toEqual(['ada']);
    await server.requests[0].answer(false);
    expect([kinds(form.user), form.user().pending()]).toEqual([['free'], false]);
  });

  it('asks once for each field inside the form, but not where a sync rule blocks', async () => {
    const { form } = await answeredForm();
    reloadValidation(form());
    await turns(2, 250);
    expect(server.asked()).toEqual(['ada', 'a', 'b']);
  });

  it('asks again about a value that was refused, though nobody reads the form', async () => {
    const { form } = await answeredForm();
    for (const isFree of [false, true]) {
      reloadValidation(form.rows[1]());
      await turns(2, 250);
      await server.requests.at(-1)?.answer(isFree);
    }
    expect([server.asked(), kinds(form.rows[1].sku)]).toEqual([['b', 'b'], []]);
  });

  it('replaces a request that is in flight', async () => {
    const { form } = await answeredForm();
    for (let count = 0; count < 2; count++) {
      reloadValidation(form.user());
      await turns(2, 250);
    }
    expect(server.requests.map(({ signal }) => signal.aborted)).toEqual([true, false]);
  });
});
