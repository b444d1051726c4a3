import { provideZonelessChangeDetection } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import Aura from '@primeuix/themes/aura';
import { providePrimeNG } from 'primeng/config';
import { BootstrapForm } from './bootstrap';
import { MaterialForm } from './material';
import { PrimeForm } from './prime';

// Each kit has a page of its own, since their style sheets would clash.
const forms = { '/material': MaterialForm, '/prime': PrimeForm, '/bootstrap': BootstrapForm };

void bootstrapApplication(forms[location.pathname as keyof typeof forms], {
  providers: [provideZonelessChangeDetection(), providePrimeNG({ theme: { preset: Aura } })],
});
