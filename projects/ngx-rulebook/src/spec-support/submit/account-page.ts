import { Directive, InjectionToken, type Type, inject, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import type { BindOptions, FormValidation, SubmitOptions } from 'ngx-rulebook';
import { rules } from 'ngx-rulebook/core';
import type { AnyRule } from '../answers/form-kind';
import { flush } from '../user/clock';
import { draw, fakeApi, watch } from './stage';

export interface Account {
  email: string;
  vat: string;
  note: string;
}

export type Name = keyof Account;

export const ACCOUNT: Account = { email: 'ann@example.com', vat: 'DE1', note: 'Hello' };

export interface Setup {
  readonly rules?: Partial<Record<Name, AnyRule>>;
  readonly value?: Partial<Account>;
  readonly options?: Pick<BindOptions, 'reveal' | 'serverErrors'>;
  /** What `submitting()` switches off. */
  readonly lock?: 'fields' | 'form';
  /** One of Angular's own validators, on the note. */
  readonly isGoodNote?: (note: string) => boolean;
  /** The note's text is held back, by `updateOn: 'blur'` or by `debounce`. */
  readonly holdsNote?: boolean;
  readonly isVatOff?: boolean;
  readonly hasNoSummary?: boolean;
}

const SETUP = new InjectionToken<Setup>('Setup');

/** The same three fields in each kind of form. An input has its field's name as its `id`. */
@Directive()
export abstract class AccountPage {
  abstract readonly validation: Omit<FormValidation, 'form' | 'check'> & {
    check(...parts: string[]): Promise<boolean>;
  };
  readonly isVatHidden = signal(false);
  /** Called for the form's `submit` event, and for a click on `#button`. */
  onPress: () => void = () => undefined;
  /** Called as the application would hear of a new value. */
  onValue: () => void = () => undefined;

  protected readonly setup = inject(SETUP);
  protected readonly first = { ...ACCOUNT, ...this.setup.value };
  protected readonly rules = rules<Account>({ ...this.setup.rules });

  /** Changes a field from code. */
  abstract write(name: Name, text: string): void;
  abstract reset(value: Account): void;
  abstract stateOf(name: Name): { dirty: boolean; touched: boolean };
}

export type PageKind = Type<AccountPage>;

/** Draws a page, with a server for its submits. */
export async function open(kind: PageKind, setup: Setup = {}) {
  TestBed.configureTestingModule({ providers: [{ provide: SETUP, useValue: setup }] });
  const page = await draw(kind);
  const { host } = page;
  const { validation } = host;
  const api = fakeApi();
  const start = (options?: SubmitOptions) => watch(validation.submit(api.save, options));
  const namesThatAre = (flag: 'dirty' | 'touched') =>
    (['email', 'vat', 'note'] as const).filter((name) => host.stateOf(name)[flag]);
  return {
    ...page,
    validation,
    api,
    /** Calls `submit`, and lets nothing else happen yet. */
    start,
    submit: async (options?: SubmitOptions) => {
      const call = start(options);
      await flush();
      return call;
    },
    dirty: () => namesThatAre('dirty'),
    touched: () => namesThatAre('touched'),
  };
}
