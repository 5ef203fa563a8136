/** OpenRegister 0.2.11 on MariaDB, or 1.0.1 on PostgreSQL. */
export type Profile = '0.2' | '1.0';

export interface OpenRegisterBehaviour {
  /** OpenRegister from late 2026: a write that names another owner is 403, and an endpoint of its own does it. */
  refuseOwnerPatch: boolean;
  /** A fresh 0.2.11 has no column for an entity's `active`. */
  entityFlagMissing: boolean;
}

export const usualOpenRegister = (): OpenRegisterBehaviour => ({ refuseOwnerPatch: false, entityFlagMissing: false });
