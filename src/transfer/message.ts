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

/** Stops an import. Its message is fit to show, and says what to do. */
export class ReadError extends Error {
  constructor(
    readonly wording: Message,
    options?: ErrorOptions,
  ) {
    super(say(wording, undefined), options);
  }

  in(language: Language | undefined): this {
    this.message = say(this.wording, language);
    return this;
  }
}

/** Words what `read` throws, so that the code that finds a mistake need not know the language. */
export async function failingIn<Result>(language: Language | undefined, read: () => Promise<Result>): Promise<Result> {
  try {
    return await read();
  } catch (error) {
    throw error instanceof ReadError ? error.in(language) : error;
  }
}
