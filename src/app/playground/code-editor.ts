import { ChangeDetectionStrategy, Component, computed, input, model } from '@angular/core';

/** A text area with line numbers, and the mistake in its text, if any. */
@Component({
  selector: 'app-code-editor',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'field' },
  styleUrl: './code-editor.css',
  template: `
    <label [for]="name()"><ng-content /></label>
    <div class="editor" dir="ltr">
      <pre aria-hidden="true">{{ lineNumbers().join('\\n') }}</pre>
      <textarea
        #area
        wrap="off"
        spellcheck="false"
        autocapitalize="off"
        [id]="name()"
        [rows]="lineNumbers().length + 1"
        [value]="text()"
        [aria-invalid]="!!mistake()"
        [aria-describedby]="name() + '-mistake'"
        (input)="text.set(area.value)"
      ></textarea>
    </div>
    <div role="status" [id]="name() + '-mistake'">
      @if (mistake()) {
        <p class="notice bad" lang="en" dir="ltr">{{ mistake() }}</p>
      }
    </div>
  `,
})
export class CodeEditor {
  readonly name = input.required<string>();
  readonly text = model.required<string>();
  readonly mistake = input<string>();

  protected readonly lineNumbers = computed(() =>
    this.text()
      .split('\n')
      .map((_, index) => index + 1),
  );
}
