import { type Provider, inject } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import type {} from '@angular/localize/init';
import { TranslocoService } from '@jsverse/transloco';
import { type Messages, plural, provideRulebook } from 'ngx-rulebook';

export function inGerman(): Provider {
  // #region catalog
  return provideRulebook({
    locale: 'de',
    messages: {
      required: 'Bitte füllen Sie dieses Feld aus.',
      max: 'Geben Sie höchstens {max} ein.',
      minlength: plural('requiredLength', {
        one: 'Geben Sie mindestens ein Zeichen ein.',
        other: 'Geben Sie mindestens {requiredLength} Zeichen ein.',
      }),
    },
  });
  // #endregion
}

export function withLocalize(): Provider {
  // #region localize
  return provideRulebook(() => ({
    messages: {
      required: $localize`:@@rule.required:This field is required.`,
      max: $localize`:@@rule.max:Enter {max} or less.`,
    },
  }));
  // #endregion
}

export function withTransloco(): Provider {
  // #region transloco
  return provideRulebook(() => {
    const transloco = inject(TranslocoService);
    return {
      // In de.json: { "rules": { "max": "Geben Sie höchstens {max} ein." } }
      messages: toSignal(transloco.selectTranslateObject<Messages>('rules'), { initialValue: {} }),
      locale: toSignal(transloco.langChanges$, { requireSync: true }),
    };
  });
  // #endregion
}
