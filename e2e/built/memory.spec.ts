import { runInProject } from './project';

describe('1,000 bindings of one long-lived form', () => {
  it('are all collected once they are destroyed', () => {
    const { stdout, stderr } = runInProject(
      `
      import '@angular/compiler';
      import { signal } from '@angular/core';
      import { FormArray, FormControl, FormGroup } from '@angular/forms';
      import { bindRules } from 'ngx-rulebook';
      import { checkAsync, each, max, required, rules, sameAs } from 'ngx-rulebook/core';
      import { setImmediate } from 'node:timers/promises';

      const limit = signal(5);
      const tree = rules({
        name: [required(), checkAsync('free', () => new Promise(() => {}), { debounceMs: 0 })],
        copy: sameAs('name'),
        rows: each(max(() => limit())),
      });
      const rows = new FormArray([new FormControl(9)]);
      const form = new FormGroup({ name: new FormControl('a'), copy: new FormControl(''), rows });

      async function cycle(isDestroyed) {
        const validation = bindRules(form, tree);
        form.controls.name.setValue(String(Math.random()));
        validation.setServerErrors({ errors: { copy: ['No.'] } });
        validation.results();
        await Promise.resolve();
        if (isDestroyed) validation.destroy();
        return new WeakRef(validation);
      }

      async function countAlive(references) {
        for (let round = 0; round < 3; round++) await setImmediate(), gc();
        return references.filter((reference) => reference.deref()).length;
      }

      const destroyed = [];
      for (let count = 0; count < 1000; count++) destroyed.push(await cycle(true));
      const live = await cycle(false);
      console.log(JSON.stringify({ destroyed: await countAlive(destroyed), live: await countAlive([live]) }));
      live.deref().destroy();
      `,
      // While V8 optimises a function on another thread, it keeps that function's binding alive.
      ['--expose-gc', '--no-concurrent-recompilation'],
    );

    expect(stderr).toBe('');
    expect(JSON.parse(stdout)).toEqual({ destroyed: 0, live: 1 });
  });
});
