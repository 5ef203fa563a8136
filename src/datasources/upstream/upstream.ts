import { SettingError, UpstreamError } from '../../domain/errors.js';
import { same } from '../../domain/json.js';
import { AccountsApi } from '../nextcloud/accounts.api.js';
import { requireAdministrator } from '../nextcloud/administrator.js';
import { ServerApi } from '../nextcloud/server.api.js';
import { DefinitionsApi, type Definitions, type RegisterNames } from '../openregister/definitions.api.js';
import { EntitiesApi } from '../openregister/entities.api.js';
import type { Mapping } from '../openregister/mapping.js';
import { RegisterLayout } from '../openregister/register-layout.js';
import { Register } from '../openregister/register.js';
import { WritePace } from '../openregister/write-pace.js';
import type { Store } from '../store/store.js';
import type { UpstreamClient } from './upstream-client.js';

const MEMO = 'definitions';

export interface Connection {
  register: Register;
  /** As Nextcloud spells it. */
  serviceAccount: string;
}

/** What a sync calls. */
export interface UpstreamApis {
  accounts: AccountsApi;
  entities: EntitiesApi;
  connected(): Promise<Connection>;
}

/** Nextcloud and OpenRegister, and what had to be found out about them first. */
export class Upstream implements UpstreamApis {
  readonly accounts: AccountsApi;
  readonly entities: EntitiesApi;
  readonly server: ServerApi;
  /** For taking access away, which waits behind no other call. */
  readonly forRevoking: UpstreamApis;
  /** The last known, also from an earlier run, so that input can be checked during an outage. */
  layout: RegisterLayout | null = null;
  private readonly definitions: DefinitionsApi;
  private readonly pace = new WritePace();
  private connection: Connection | null = null;
  private connecting: Promise<Connection> | null = null;
  private connectedAt = 0;

  constructor(
    private readonly client: UpstreamClient,
    private readonly store: Store,
    private readonly names: RegisterNames,
    private readonly mapping: Mapping,
  ) {
    this.accounts = new AccountsApi(client);
    this.entities = new EntitiesApi(client);
    this.server = new ServerApi(client);
    this.definitions = new DefinitionsApi(client);
    const revoking = client.withOwnSlots();
    this.forRevoking = {
      accounts: new AccountsApi(revoking),
      entities: new EntitiesApi(revoking),
      connected: async () => {
        const { register, serviceAccount } = await this.connected();
        return {
          register: new Register(this.pace.around(revoking), register.layout, this.currentLayout),
          serviceAccount,
        };
      },
    };
  }

  get maintenanceMetAt(): number {
    return this.client.maintenanceMetAt;
  }

  /** A wrong setting throws. A Nextcloud that is away does not: the gateway starts without it, and gives false. */
  async start(): Promise<boolean> {
    const known = await this.store.ledger.memo<Definitions>(MEMO);
    if (known) this.layout = new RegisterLayout(known, this.mapping);
    try {
      await this.connect();
      return true;
    } catch (error) {
      if (!(error instanceof UpstreamError)) throw error;
      if (error.failure === 'credential') throw new SettingError(error.message);
      return false;
    }
  }

  /** Reads the schemas again if what is known of them is older than `maxAgeMs`. */
  async connected(maxAgeMs = Infinity): Promise<Connection> {
    if (this.connection && Date.now() - this.connectedAt <= maxAgeMs) return this.connection;
    this.connecting ??= this.connect().finally(() => (this.connecting = null));
    return this.connecting.catch((error: unknown) => {
      throw error instanceof SettingError ? new UpstreamError('fault', error.message) : error;
    });
  }

  private readonly currentLayout = async () => (await this.connected(-1)).register.layout;

  private async connect(): Promise<Connection> {
    const serviceAccount = this.connection?.serviceAccount ?? (await requireAdministrator(this.accounts));
    const definitions = await this.definitions.require(this.names);
    const layout = new RegisterLayout(definitions, this.mapping);
    layout.assertUsable();

    const known = this.layout?.definitions;
    if (known && !same(identityOf(known), identityOf(definitions))) {
      // Against another register, every organisation would seem to have been deleted.
      throw new SettingError(
        'OPENREGISTER_REGISTER: the database belongs to another register or other schemas. ' +
          'Correct the settings, or give this register a DATA_DIR or DATABASE_URL of its own.',
      );
    }
    if (!same(known, definitions)) await this.store.write((tx) => tx.setMemo(MEMO, definitions));
    this.layout = layout;
    this.connectedAt = Date.now();
    const register = new Register(this.pace.around(this.client), layout, this.currentLayout);
    return (this.connection = { register, serviceAccount });
  }
}

const identityOf = ({ register, organisation, contact }: Definitions) => [
  register.uuid,
  organisation.uuid,
  contact.uuid,
];
