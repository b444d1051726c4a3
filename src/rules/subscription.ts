import { email, isTrue, maxLength, ofType, oneOf, pattern, required, rules } from 'ngx-rulebook/core';

export interface PostalAddress {
  street: string;
  postcode: string;
  city: string;
}

/** One field for each step of the wizard. */
export interface Subscription {
  contact: { name: string; email: string };
  delivery: { address: PostalAddress };
  box: { size: string; terms: boolean };
}

export const boxSizes = ['Small', 'Medium', 'Large'] as const;

const text = [required(), ofType('string'), maxLength(60)];

/** The address control checks itself with these, in whichever form it is used. */
export const postalAddressRules = rules<PostalAddress>({
  street: text,
  postcode: [required(), pattern(/^\d{5}$/, { name: 'postcode', message: 'A postcode has five digits.' })],
  city: text,
});

export const subscriptionRules = rules<Subscription>({
  contact: rules({ name: text, email: [required(), email()] }),
  delivery: rules({ address: postalAddressRules }),
  box: rules({
    size: [required(), oneOf(boxSizes)],
    terms: isTrue({ name: 'terms', message: 'Accept the terms to go on.' }),
  }),
});
