export { PROPERTY_NAMES, schemaDefinitions } from './schema-definitions.js';
export type { PropertyNames, RegisterVariant, SchemaSlugs } from './schema-definitions.js';
export { startSandbox } from './start-sandbox.js';
export type { Entity } from './state/entities.js';
export type { Kind, KindOfObjects, ObjectSnapshot } from './state/kind-of-objects.js';
export type { PropertyDefinition, SchemaDefinition } from './state/registers.js';
export type { SandboxState } from './state/sandbox-state.js';
export type { User } from './state/users.js';
export type { Behaviour, Call, Fault, Interceptor, Profile, Sandbox, SandboxOptions } from './types.js';
