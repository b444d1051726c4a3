import { checkAsync, email, required, rules } from 'ngx-rulebook/core';

export interface Profile {
  id: number;
  email: string;
}

// #region recipe
export abstract class Profiles {
  /** The id of the profile that has this address, if one has. */
  abstract ownerOf(address: string, signal: AbortSignal): Promise<number | null>;
}

export const profileRules = rules<Profile>({
  email: [
    required(),
    email(),
    checkAsync(
      'emailFree',
      async (address, { parent, get, signal }) => {
        const owner = await get(Profiles).ownerOf(address, signal);
        return owner === null || owner === parent.id;
      },
      { message: 'That address is taken.' },
    ),
  ],
});
// #endregion
