import { Component } from '@angular/core';
import { render, until } from '../../projects/ngx-rulebook/src/spec-support/page';
import { TeamForm } from './template-driven';

@Component({ imports: [TeamForm], template: '<app-team [save]="save" />' })
class Teams {
  readonly save = jasmine.createSpy().and.resolveTo();
}

describe('the ngModel example', () => {
  it('saves only a value that passes', async () => {
    const { host, type, submit, lines } = await render(Teams);
    await type('input', 'ab');
    await submit();
    expect(await lines()).toEqual(['Name: Enter at least 3 characters.']);

    await type('input', 'abc');
    await submit();
    await until(() => host.save.calls.any());
    expect(host.save).toHaveBeenCalledOnceWith({ name: 'abc' });
  });
});
