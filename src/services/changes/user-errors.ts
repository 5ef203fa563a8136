import { Rejection, type UserError } from '../../domain/errors.js';

/** Turns a rejection into a payload that holds its errors and `empty` for the rest. */
export async function orUserErrors<Payload, Empty>(
  work: () => Promise<Payload>,
  empty: Empty,
): Promise<(Payload | Empty) & { userErrors: UserError[] }> {
  try {
    return { ...(await work()), userErrors: [] };
  } catch (error) {
    if (error instanceof Rejection) return { ...empty, userErrors: error.userErrors };
    throw error;
  }
}
