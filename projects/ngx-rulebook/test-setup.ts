import { TestBed } from '@angular/core/testing';
import { BrowserTestingModule, platformBrowserTesting } from '@angular/platform-browser/testing';

// The CLI's own setup would put every spec in a zone. Here a spec is zoneless unless it provides
// `provideZoneChangeDetection()`, so one run covers both.
TestBed.initTestEnvironment(BrowserTestingModule, platformBrowserTesting(), {
  errorOnUnknownElements: true,
  errorOnUnknownProperties: true,
});
