/** What was typed and not yet sent. It stays in this tab, through a reload and a new sign-in. */
const PREFIX = 'orgsync.draft:';
const OWNER = 'orgsync.drafts-of';

/** A browser can refuse storage, and a logo can be too large for it. The form works without. */
function inStorage<Result>(act: (storage: Storage) => Result): Result | undefined {
  try {
    return act(sessionStorage);
  } catch {
    return undefined;
  }
}

export const readDraft = <Draft>(name: string) =>
  inStorage((storage) => JSON.parse(storage.getItem(PREFIX + name) ?? 'null') as Draft | null) ?? undefined;

export const saveDraft = (name: string, draft: object) =>
  inStorage((storage) => storage.setItem(PREFIX + name, JSON.stringify(draft)));

export const forgetDraft = (name: string) => inStorage((storage) => storage.removeItem(PREFIX + name));

export const forgetDrafts = () =>
  inStorage((storage) => Object.keys(storage).forEach((key) => key.startsWith(PREFIX) && storage.removeItem(key)));

/** Whoever signs in next does not get what another person typed. */
export const keepDraftsOf = (username: string) =>
  inStorage((storage) => {
    if ((storage.getItem(OWNER) ?? username) !== username) forgetDrafts();
    storage.setItem(OWNER, username);
  });
