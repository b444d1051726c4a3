import { ChangeDetectionStrategy, Component } from '@angular/core';
import { RouterLink, RouterLinkActive, RouterOutlet } from '@angular/router';
import { LanguageSwitch } from './language/language-switch';
import { Translate } from './language/translate';

@Component({
  selector: 'app-root',
  imports: [LanguageSwitch, RouterLink, RouterLinkActive, RouterOutlet, Translate],
  changeDetection: ChangeDetectionStrategy.OnPush,
  styleUrl: './app.css',
  template: `
    <header>
      <strong>ngx-rulebook</strong>
      <nav>
        @for (page of pages; track page.path) {
          <a [routerLink]="page.path" routerLinkActive ariaCurrentWhenActive="page">{{ page.name | t }}</a>
        }
      </nav>
      <app-language-switch />
    </header>
    <main><router-outlet /></main>
  `,
})
export class App {
  protected readonly pages = [
    { path: 'signup', name: 'Sign-up' },
    { path: 'order', name: 'Order' },
    { path: 'material', name: 'Material' },
    { path: 'wizard', name: 'Wizard' },
    { path: 'signals', name: 'Signal form' },
    { path: 'playground', name: 'Playground' },
  ] as const;
}
