import type { Wording } from '../domain/wording.js';

export type Language = keyof Wording;

/** `en` and `nl` are for somebody at the console's form. */
export interface Message extends Wording {
  /** What the commands print, where that is not `en`. Only this may name a flag. */
  command?: string;
}

/** Without a language, in the commands' words. */
export const say = (message: Message, language: Language | undefined): string =>
  language ? message[language] : (message.command ?? message.en);

/** The file, or a choice about it, is at fault. The message says what to do about that. */
export class ReadError extends Error {
  constructor(
    readonly wording: Message,
    options?: ErrorOptions,
  ) {
    super(say(wording, undefined), options);
  }
}

/** Words what `read` throws, so that the code that finds a mistake need not know the language. */
export async function failingIn<Result>(language: Language | undefined, read: () => Promise<Result>): Promise<Result> {
  try {
    return await read();
  } catch (error) {
    if (error instanceof ReadError) error.message = say(error.wording, language);
    throw error;
  }
}
