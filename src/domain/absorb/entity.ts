import type { Entity, OrganisationObject } from '../catalogue.js';
import { entityNameFor } from '../record-state.js';
import type { OrganisationRecord } from '../records.js';
import type { SyncRules } from '../situation.js';
import type { Note } from './observation.js';

/**
 * Decides about an entity that was changed outside. With TRUST_REGISTER its change reaches the object, unless the
 * object changed too; otherwise the object wins, and the plan puts the entity back.
 */
export function absorbEntity(
  record: OrganisationRecord,
  { fields }: OrganisationObject,
  entity: Entity,
  { trustRegister }: SyncRules,
  note: Note,
): void {
  if (!record.adopted) return;
  const { agreed, pending } = record;
  const ownWrites = record.progress.unconfirmed.map(({ kind }) => kind);
  const name = entityNameFor(record.id, fields.naam);
  const active = fields.status === 'ACTIEF';

  if (agreed.name !== undefined && entity.name !== agreed.name && !ownWrites.includes('RENAME_ENTITY')) {
    const onlyEntityChanged = name === agreed.name && pending.naam === undefined;
    if (trustRegister && onlyEntityChanged && entity.name !== '') {
      pending.naam = entity.name;
      note('organisation.updated', null, { fields: ['naam'] });
    } else if (entity.name !== name) {
      note('entity.overruled', null, { field: 'name', found: entity.name, kept: name });
    }
    delete agreed.name;
  }

  if (agreed.active !== undefined && entity.active !== agreed.active && !ownWrites.includes('SWITCH_ENTITY')) {
    const onlyEntityChanged = active === agreed.active && pending.status === undefined;
    if (trustRegister && onlyEntityChanged) pending.status = entity.active ? 'ACTIEF' : 'INACTIEF';
    else note('entity.overruled', null, { field: 'active', found: entity.active });
    delete agreed.active;
  }
}
