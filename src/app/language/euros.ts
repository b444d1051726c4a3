import { Pipe, type PipeTransform } from '@angular/core';
import { locale } from './locale';

/** Shows an amount the way the current language writes it. */
@Pipe({ name: 'euros', pure: false })
export class Euros implements PipeTransform {
  transform(amount: number): string {
    return amount.toLocaleString(locale(), { style: 'currency', currency: 'EUR' });
  }
}
