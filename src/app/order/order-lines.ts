import { ChangeDetectionStrategy, Component, Injector, afterNextRender, inject, input } from '@angular/core';
import { type FormArray, FormControl, FormGroup, ReactiveFormsModule } from '@angular/forms';
import { RulebookModule } from 'ngx-rulebook';
import { prices, products } from '../../rules/catalogue';
import type { Line } from '../../rules/order';
import { Euros } from '../language/euros';
import { Translate } from '../language/translate';

type LineGroup = FormGroup<{ [Key in keyof Line]: FormControl<Line[Key]> }>;

/** A row has no validators of its own: it gains its rules when it joins the bound form. */
export function newLine(): LineGroup {
  return new FormGroup({
    product: new FormControl<Line['product']>('', { nonNullable: true }),
    quantity: new FormControl(1, { nonNullable: true }),
  });
}

@Component({
  selector: 'app-order-lines',
  imports: [Euros, ReactiveFormsModule, RulebookModule, Translate],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './order-lines.html',
  styleUrl: './order-lines.css',
})
export class OrderLines {
  readonly lines = input.required<FormArray<LineGroup>>();

  private readonly injector = inject(Injector);
  protected readonly products = products;
  protected readonly prices = prices;

  protected add(): void {
    this.lines().push(newLine());
    this.focusProduct(this.lines().length - 1);
  }

  protected moveUp(index: number): void {
    const line = this.lines().at(index);
    this.lines().removeAt(index);
    this.lines().insert(index - 1, line);
    this.focusProduct(index - 1);
  }

  protected remove(index: number): void {
    this.lines().removeAt(index);
    this.focusProduct(index);
  }

  /** Keeps a keyboard user's place when rows change. Past the last row, that is the button that adds one. */
  private focusProduct(index: number): void {
    afterNextRender(
      () => (document.getElementById(`product-${index}`) ?? document.getElementById('add-line'))?.focus(),
      { injector: this.injector },
    );
  }
}
