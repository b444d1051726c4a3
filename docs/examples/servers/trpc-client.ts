import { type TRPCClient, isTRPCClientError } from '@trpc/client';
import type { Member } from '../shared-rules';
import type { router } from './trpc';

// #region recipe
export async function addMember(client: TRPCClient<typeof router>, member: Member): Promise<Member> {
  try {
    return await client.addMember.mutate(member);
  } catch (error) {
    const data = isTRPCClientError<typeof router>(error) ? error.data : undefined;
    throw data?.issues ? { status: data.httpStatus, issues: data.issues } : error;
  }
}
// #endregion
