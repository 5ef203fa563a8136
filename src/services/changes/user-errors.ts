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

/** What a guard would reject, so that it can be told together with other mistakes. */
export function objectionsOf(guard: () => void): UserError[] {
  try {
    guard();
    return [];
  } catch (error) {
    if (error instanceof Rejection) return error.userErrors;
    throw error;
  }
}
