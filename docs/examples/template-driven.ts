import { ChangeDetectionStrategy, Component, input, signal } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { RulebookModule } from 'ngx-rulebook';
import { minLength, required, rules } from 'ngx-rulebook/core';

export interface Team {
  name: string;
}

// #region form
@Component({
  selector: 'app-team',
  imports: [FormsModule, RulebookModule],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <form #validation="rbRules" [rbRules]="teamRules" (ngSubmit)="validation.submit(save())">
      <rb-summary [for]="validation" />
      <label>Name <input name="name" [(ngModel)]="name" /></label>
      <rb-results for="name" />
      <button type="submit">Save</button>
    </form>
  `,
})
export class TeamForm {
  readonly save = input.required<(team: Team) => Promise<void>>();
  readonly teamRules = rules<Team>({ name: [required(), minLength(3)] });
  readonly name = signal('');
}
// #endregion
