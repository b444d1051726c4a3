import { HttpClient } from '@angular/common/http';
import { Injectable, inject } from '@angular/core';
import { checkedBy } from 'ngx-rulebook/http';
import type { Observable } from 'rxjs';
import { type Booking, bookingRules } from '../../rules/booking';

@Injectable({ providedIn: 'root' })
export class BookingsApi {
  private readonly http = inject(HttpClient);

  book({ name, day, guests, callBack, phone, seatingPlan }: Booking): Observable<{ number: number }> {
    const body = new FormData();
    for (const [key, text] of Object.entries({ name, day, guests, phone })) body.set(key, text);
    if (callBack) body.set('callBack', 'true');
    if (seatingPlan) body.set('seatingPlan', seatingPlan);
    return this.http.post<{ number: number }>('/api/bookings', body, { context: checkedBy(bookingRules) });
  }
}
