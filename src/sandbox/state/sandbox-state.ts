import { withEntityProperty } from '../openregister/entity-setting.js';
import type { Profile } from '../openregister/profile.js';
import { schemaDefinitions, type RegisterVariant } from '../schema-definitions.js';
import { DEFAULT_ENTITY, Entities } from './entities.js';
import { KindOfObjects } from './kind-of-objects.js';
import { Objects, type Place } from './objects.js';
import { Definitions, type RegisterDefinition, type SchemaDefinition } from './registers.js';
import { Sequences } from './sequences.js';
import type { StoredTable } from './table.js';
import { ADMIN_GROUP, Users } from './users.js';

const REGISTER = 'voorzieningen';

/** All that the sandbox remembers. Its methods apply none of the real servers' checks; the routes do. */
export class SandboxState {
  private readonly sequences = new Sequences();
  readonly users = new Users();
  readonly entities = new Entities(this.sequences);
  readonly registers = new Definitions<RegisterDefinition>(this.sequences, 'register');
  readonly schemas = new Definitions<SchemaDefinition>(this.sequences, 'schema');
  readonly objects = new Objects(this.sequences);
  readonly organisations = new KindOfObjects(this.objects, () => this.placeOf('organisatie'));
  readonly contacts = new KindOfObjects(this.objects, () => this.placeOf('contactpersoon'));

  readonly tables: Record<string, StoredTable> = {
    sequences: this.sequences.table,
    users: this.users.table,
    groups: this.users.groupTable,
    appPasswords: this.users.appPasswordTable,
    entities: this.entities.table,
    registers: this.registers.table,
    schemas: this.schemas.table,
    objects: this.objects.table,
  };

  /** What a new installation holds. */
  install(variant: RegisterVariant | 'none', profile?: Profile): void {
    this.users.add({ id: 'admin', password: 'admin', groups: [ADMIN_GROUP] });
    this.entities.add({ uuid: DEFAULT_ENTITY, slug: 'default-organisation', name: 'Default Organisation' });
    if (variant === 'none') return;
    const isSetUpFor2 = variant === 'setup' && profile === '2.0';
    const schemas = Object.values(schemaDefinitions(variant)).map(
      (schema) => this.schemas.add(isSetUpFor2 ? withEntityProperty(schema) : schema).id,
    );
    this.registers.add({ slug: REGISTER, title: 'Voorzieningen', version: '0.0.1', schemas });
  }

  /** Everything but sign-in times, so two snapshots are equal if only reads came between them. */
  snapshot() {
    return {
      users: this.users.all().map(({ id, displayName, email, enabled, groups, passwordHash }) => ({
        id,
        displayName,
        email,
        enabled,
        groups,
        passwordHash,
      })),
      groups: this.users.groups(),
      entities: this.entities.all(),
      registers: this.registers.all(),
      schemas: this.schemas.all(),
      objects: this.objects.all(),
    };
  }

  private placeOf(slug: string): Place {
    const register = this.registers.get(REGISTER);
    const schema = this.schemas.get(slug);
    if (!register || !schema) throw new Error(`The sandbox has no ${REGISTER}/${slug}`);
    return { register: register.id, schema: schema.id };
  }
}
