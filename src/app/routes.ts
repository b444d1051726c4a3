import type { Routes } from '@angular/router';

export const routes: Routes = [
  { path: 'signup', loadComponent: async () => (await import('./signup/signup-page')).SignupPage },
  { path: 'order', loadComponent: async () => (await import('./order/order-page')).OrderPage },
  { path: 'material', loadComponent: async () => (await import('./booking/booking-page')).BookingPage },
  { path: 'wizard', loadComponent: async () => (await import('./wizard/wizard-page')).WizardPage },
  { path: 'signals', loadComponent: async () => (await import('./signal-form/signal-form-page')).SignalFormPage },
  { path: 'playground', loadComponent: async () => (await import('./playground/playground-page')).PlaygroundPage },
  { path: '**', redirectTo: 'signup' },
];
