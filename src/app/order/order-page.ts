import { ChangeDetectionStrategy, Component, inject, resource } from '@angular/core';
import { Translate } from '../language/translate';
import { OrderForm } from './order-form';
import { OrdersApi } from './orders-api';

/** Waits for the API's rule file, then shows the form. */
@Component({
  selector: 'app-order-page',
  imports: [OrderForm, Translate],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './order-page.html',
})
export class OrderPage {
  private readonly api = inject(OrdersApi);
  protected readonly rules = resource({ loader: () => this.api.loadRules() });
}
