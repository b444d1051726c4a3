import { runInProject } from './project';

describe("the built package, on an Angular that no longer tells of a signal's reads", () => {
  it("blocks the application's own rules, runs the built-in ones, and says why once", () => {
    const { stdout } = runInProject(`
      import '@angular/compiler';
      import { REACTIVE_NODE } from '@angular/core/primitives/signals';
      import { FormControl } from '@angular/forms';
      import { bindRules } from 'ngx-rulebook';
      import { check, checkAsync, required } from 'ngx-rulebook/core';
      Object.defineProperty(REACTIVE_NODE, 'consumerOnSignalRead', { get: () => () => {}, set() {} });
      const said = [];
      console.error = (error) => said.push(error.message);
      const statuses = [];
      for (const rule of [check('sync', () => true), checkAsync('async', () => true), required()]) {
        statuses.push((await bindRules(new FormControl('a'), rule).submit(() => 'sent')).status);
      }
      console.log(JSON.stringify({ statuses, said }));
    `);
    expect(JSON.parse(stdout)).toEqual({
      statuses: ['invalid', 'invalid', 'submitted'],
      said: [jasmine.stringMatching(/cannot follow this Angular's signals.*Update ngx-rulebook/)],
    });
  });
});
