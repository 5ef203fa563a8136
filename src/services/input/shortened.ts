const MAX_LENGTH = 1_000;
const KEPT_AT_EACH_END = 480;

/** For a message that repeats input. The input is in its middle, and the reason often at its end. */
export const shortened = (text: string) =>
  text.length <= MAX_LENGTH
    ? text
    : `${text.slice(0, KEPT_AT_EACH_END)} … ${text.slice(-KEPT_AT_EACH_END)}`.toWellFormed();
