import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { Translate } from '../language/translate';

/** Says how a submit ended: its content after a success, or that the request failed. Rules speak for themselves. */
@Component({
  selector: 'app-submit-notice',
  imports: [Translate],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { role: 'status' },
  template: `
    @switch (state()) {
      @case ('done') {
        <p class="notice good"><ng-content /></p>
      }
      @case ('failed') {
        <p class="notice bad">{{ 'The request failed. Try again.' | t }}</p>
      }
    }
  `,
})
export class SubmitNotice {
  protected readonly state = signal<'done' | 'failed' | undefined>(undefined);

  /** Follows a submit that resolves to whether it went through. */
  async follow(submit: Promise<boolean>): Promise<void> {
    this.state.set(undefined);
    try {
      if (await submit) this.state.set('done');
    } catch {
      this.state.set('failed');
    }
  }
}
