import { expect } from '@jest/globals';
import { soon, type Scene } from '../support/scene.js';

export function merges(s: Scene) {
  const dryRun = (sourceIds: string[], targetId: string) =>
    s.admin.mergeOrganisations({ sourceIds, targetId, dryRun: true });
  const through = (sourceIds: string[], targetId: string, approve?: string | null) =>
    soon(async () => {
      const { sync } = await s.admin.mergeOrganisations({ sourceIds, targetId, approve });
      expect(sync).not.toMatchObject({ state: 'PENDING' });
      return sync!;
    });
  return {
    dryRun,
    through,
    /** Reads a dry run, approves it, and waits for the end. */
    async merge(sourceIds: string[], targetId: string) {
      const preview = await dryRun(sourceIds, targetId);
      await s.admin.mergeOrganisations({ sourceIds, targetId, approve: preview.fingerprint });
      return { ...preview, sync: await through(sourceIds, targetId, preview.fingerprint) };
    },
    async takePart(id: string, deelnemerId: string) {
      await s.done(id, s.done(deelnemerId, s.admin.addDeelnemer({ id, deelnemerId })));
    },
  };
}
