import { expect } from '@jest/globals';
import { query } from '../../support/database/inspect.js';
import { allMail, allRows, naming } from '../../support/database/traces.js';
import { soon, type Scene } from '../support/scene.js';

export function erasures(s: Scene) {
  const through = (email: string, approve?: string | null) =>
    soon(async () => expect((await s.admin.erasePerson({ email, approve })).sync).toMatchObject({ state: 'IN_SYNC' }));
  return {
    through,
    /** Reads a dry run, approves it, and waits for the end. */
    async erase(email: string) {
      const preview = await s.admin.erasePerson({ email, dryRun: true });
      await s.admin.erasePerson({ email, approve: preview.fingerprint });
      await through(email, preview.fingerprint);
      return preview;
    },
    /** Somebody whose surname nobody else has. */
    somebody: (name: string) => s.person(name, { achternaam: s.upstream.unique('Zeldzaam').replaceAll('-', '') + 'x' }),
    /** The rows, mails and lines of the log that hold any of these. */
    async traces(...terms: string[]) {
      const rows = await allRows((statement) => query(s, statement));
      return naming([...rows, ...(await allMail(s.database.settings.DATA_DIR)), ...s.gateway.log.split('\n')], terms);
    },
  };
}
