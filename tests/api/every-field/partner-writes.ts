/** The ways into the mutations of API keys and webhooks. */
import type { World } from './world.js';
import type { Write } from './write.js';

const keyFor = (organisationId?: string) => ({ name: 'Koppeling', access: 'READ' as const, organisationId });

async function newKey({ client, signIns }: World, maker: 'manager' | 'administrator', organisationId?: string) {
  const { apiKey } = await client({ as: signIns[maker] }).createApiKey({ input: keyFor(organisationId) });
  return { id: apiKey!.id };
}

/** Nothing is restored while these run, so it is sent nothing and reads the same each time. */
const quietWebhook = ({ receiverUrl, upstream }: World) => ({
  url: `${receiverUrl}/${upstream.unique('stil')}`,
  actions: ['organisation.restored'],
});

const newWebhook = async (world: World) => ({
  id: (await world.admin.createWebhook({ input: quietWebhook(world) })).webhook!.id,
});

async function deleteWebhooks({ admin }: World) {
  for (const { id } of await admin.webhooks()) await admin.deleteWebhook({ id });
}

export const PARTNER_WRITES: Write[] = [
  // Each caller is the maker of their own key, so `createdBy` is left to the query `apiKeys`.
  { field: 'createApiKey', depth: 2, prepare: ({ ours }) => ({ input: keyFor(ours.id) }) },
  {
    field: 'createApiKey',
    about: 'for the catalogue',
    depth: 4,
    needs: 'manageCatalogueKeys',
    prepare: () => ({ input: keyFor() }),
  },
  {
    field: 'createApiKey',
    about: 'with a mistake',
    depth: 2,
    isMistaken: true,
    prepare: ({ ours }) => ({ input: { ...keyFor(ours.id), name: '' } }),
  },
  { field: 'revokeApiKey', depth: 4, namesKey: true, prepare: (world) => newKey(world, 'manager', world.ours.id) },
  {
    field: 'revokeApiKey',
    about: 'one for the catalogue',
    depth: 4,
    needs: 'manageCatalogueKeys',
    namesKey: true,
    prepare: (world) => newKey(world, 'administrator'),
  },
  { field: 'createWebhook', prepare: (world) => ({ input: quietWebhook(world) }), undo: deleteWebhooks },
  { field: 'createWebhook', about: 'with a mistake', isMistaken: true, prepare: () => ({ input: { url: 'no URL' } }) },
  { field: 'resumeWebhook', prepare: newWebhook, undo: deleteWebhooks },
  { field: 'rotateWebhookSecret', prepare: newWebhook, undo: deleteWebhooks },
  { field: 'deleteWebhook', prepare: newWebhook },
];
