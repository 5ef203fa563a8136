import { z } from 'zod';
import { isStorable } from '../../datasources/store/rows.js';
import type { Position } from '../../datasources/store/windows.js';
import { RequestError } from '../../domain/errors.js';

/** Twice what a sort key and an id of 255 characters each can come to. */
export const MAX_CURSOR_LENGTH = 4_096;

const part = z.string().refine(isStorable);
const PARTS = z.tuple([z.string(), part, part]);

/** A cursor names its list, so that one from another list or order is refused rather than misread. */
export const cursorFor = (list: string, position: Position) =>
  Buffer.from(JSON.stringify([list, ...position])).toString('base64url');

/** Null for anything but a cursor of this list. */
export function positionIn(list: string, cursor: string | null | undefined): Position | null {
  if (!cursor) return null;
  try {
    const [named, ...position] = PARTS.parse(JSON.parse(Buffer.from(cursor, 'base64url').toString()));
    return named === list ? position : null;
  } catch {
    return null;
  }
}

export const notACursor = (argument: string) =>
  new RequestError('BAD_USER_INPUT', `\`${argument}\` is not a cursor of this list, in this order.`);
