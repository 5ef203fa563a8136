/** Judges a result before it is written out. Until then it only refers to its texts, however often it holds them. */
import { GraphQLError, responsePathAsArray, type ExecutionResult } from 'graphql';
import { MAX_ANSWER_BYTES, SIZE_LIMIT, type AnswerBudget, type Place } from '../../services/access/answer-budget.js';

type Branch = Record<string | number, unknown> | null | undefined;

/** A control character is written as `\u0001`. */
const mostBytes = (text: string) => 6 * text.length + 2;
const exactBytes = (text: string) => Buffer.byteLength(JSON.stringify(text));

/** Stops counting once there is no room. */
function roomAfter(value: unknown, room: number, bytesOf: (text: string) => number): number {
  if (typeof value === 'string') return room - bytesOf(value);
  if (typeof value !== 'object' || value === null) return room - String(value).length;
  if (value instanceof Date) return room - bytesOf(value.toISOString());
  room -= 2;
  if (Array.isArray(value)) {
    for (const item of value) if ((room = roomAfter(item, room - 1, bytesOf)) < 0) break;
    return room;
  }
  for (const key in value) {
    const inner = (value as Record<string, unknown>)[key];
    room -= bytesOf(key) + 2;
    // Most values are texts, which are spared a call.
    room = typeof inner === 'string' ? room - bytesOf(inner) : roomAfter(inner, room, bytesOf);
    if (room < 0) break;
  }
  return room;
}

/** Nearly every answer fits by the lengths of its texts alone, and is spared reading them. */
const fits = (result: ExecutionResult) =>
  roomAfter(result, MAX_ANSWER_BYTES, mostBytes) >= 0 || roomAfter(result, MAX_ANSWER_BYTES, exactBytes) >= 0;

const TOO_LARGE = { code: 'LIMIT_EXCEEDED', limit: 'ANSWER_SIZE' };

export function withinSize(result: ExecutionResult, budget: AnswerBudget, isMutation: boolean): ExecutionResult {
  if (budget.passed === null && fits(result)) return result;
  const limit = `An answer can hold at most ${budget.passed ?? SIZE_LIMIT}.`;
  const refusal = (advice: string) => ({
    data: null,
    errors: [new GraphQLError(`${limit} ${advice}`, { extensions: TOO_LARGE })],
  });
  if (!isMutation) return refusal('Ask for a smaller page, fewer fields or fewer nested lists.');

  // Not among the errors, where most clients would take it for a mutation that failed, and send it again.
  const message = `${limit} The mutation has run, but the records in its answer are null. Read them with a query.`;
  const outcome = { ...result, extensions: { ...result.extensions, omitted: { ...TOO_LARGE, message } } };
  for (const place of budget.records) clear(outcome.data, place);
  if (budget.holdsOutcome && fits(outcome)) return outcome;
  return refusal('The mutation has run all the same: read what it did before you send it again.');
}

function clear(data: Branch, place: Place): void {
  const above = responsePathAsArray(place.prev as Parameters<typeof responsePathAsArray>[0]);
  const parent = above.reduce((branch, key) => branch?.[key] as Branch, data);
  if (parent) parent[place.key] = null;
}
