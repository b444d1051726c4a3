import { max, maxLength, required, ruleBuilder, rules } from 'ngx-rulebook/core';

export interface Person {
  name: string;
  age: number | null;
}

// #region rules
export const chained = ruleBuilder<Person>()
  .ruleFor('name')
  .required()
  .maxLength(20)
  .ruleFor('age')
  .required()
  .max(99)
  .withMessage('Too old.')
  .build();

export const declared = rules<Person>({
  name: [required(), maxLength(20)],
  age: [required(), max(99, { message: 'Too old.' })],
});
// #endregion
