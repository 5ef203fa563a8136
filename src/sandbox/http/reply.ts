export interface Reply {
  status: number;
  headers: Record<string, string | string[]>;
  body: string;
}

export const json = (status: number, body: unknown): Reply => ({
  status,
  headers: { 'content-type': 'application/json; charset=utf-8' },
  body: status === 204 ? '' : JSON.stringify(body),
});

export const empty = (status: number): Reply => ({
  status,
  headers: { 'content-type': 'text/html; charset=UTF-8' },
  body: '',
});

export const redirect = (location: string): Reply => ({ ...empty(303), headers: { location } });

export const errorPage = (status: number): Reply => ({
  ...empty(status),
  body: `<!DOCTYPE html>\n<html><head><title>Nextcloud</title></head><body>Error ${status}</body></html>\n`,
});

/** Ends a call early, from any depth. */
export class Refusal extends Error {
  constructor(readonly reply: Reply) {
    super(`Refused with ${reply.status}`);
  }
}

/** An uncaught PHP exception: HTML, whatever the caller accepts. */
export const crash = (): Refusal => new Refusal(errorPage(500));

export const refuse = (status: number, error: string): Refusal => new Refusal(json(status, { error }));
