import { bootstrapApplication } from '@angular/platform-browser';
import { signupProviders } from '../../../docs/examples/signup-providers';
import { SignupSignals } from '../../../docs/examples/signup-signals';
import { OrderForm } from './order';

void bootstrapApplication(location.pathname === '/order' ? OrderForm : SignupSignals, { providers: signupProviders });
