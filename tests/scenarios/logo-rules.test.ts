import { expect, test } from '@jest/globals';
import { describeGateway } from '../support/harness.js';
import { dataUrl, logoUrlOf, png, svg } from '../support/images.js';

describeGateway('logos', { register: 'catalogue' }, (harness) => {
  test.each([
    ['a small SVG', 'image/svg+xml', Buffer.from(svg())],
    ['a PNG of 750 kB', 'image/png', png(866)],
  ])(
    '%s comes back from the register as it went in, keeps its URL, and can be removed',
    async (_title, type, image) => {
      const { admin, upstream } = harness;
      const { id } = await harness.register({ contactpersonen: [] });
      const change = async (logo: string | null) => {
        const query = `mutation ($id: ID!, $logo: String) {
        updateOrganisation(id: $id, input: { logo: $logo }) { organisation { logoUrl } sync { state } } }`;
        const { organisation, sync } = (await harness.graphql(query, { id, logo }, { as: upstream })).data
          .updateOrganisation;
        const stored = (await upstream.getObject('organisation', id))?.logo ?? null;
        expect([sync.state, stored === logo]).toEqual(['IN_SYNC', true]);
        return organisation.logoUrl;
      };

      const url = await change(dataUrl(type, image));
      await admin.syncOrganisation({ id });
      expect(await logoUrlOf(harness, id)).toBe(url);
      expect(Buffer.from(await (await fetch(url)).arrayBuffer()).equals(image)).toBe(true);
      expect([await change(null), (await fetch(url)).status]).toEqual([null, 404]);
    },
  );
});
