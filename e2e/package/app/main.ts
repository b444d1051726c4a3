import { provideZonelessChangeDetection } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { loadRulebook } from 'ngx-rulebook/config';
import { required, validate } from 'ngx-rulebook/core';
import { Validate, rulesOf } from 'ngx-rulebook/decorators';
import { RuleResultsHarness } from 'ngx-rulebook/testing';
import { SignupForm } from '../../../docs/examples/signup-form';
import { signupProviders } from '../../../docs/examples/signup-providers';

class Line {
  @Validate(required()) sku = '';
  qty = 0;
}

const book = loadRulebook(
  '{ "version": 1, "ruleSets": { "line": { "fields": { "qty": [{ "rule": "min", "min": 1 }] } } } }',
);
const { failures } = validate([rulesOf(Line), book.get('line')], new Line());
document.title = [...failures.map(({ name }) => name), RuleResultsHarness.hostSelector].join(' ');

void bootstrapApplication(SignupForm, {
  providers: [provideZonelessChangeDetection(), signupProviders],
});
