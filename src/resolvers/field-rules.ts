import { defaultFieldResolver, isObjectType, type GraphQLField, type GraphQLSchema } from 'graphql';
import type { OrganisationView } from '../domain/views.js';
import { maySee } from '../services/access/guards.js';
import { ruleOf, type Permission } from '../services/access/permissions.js';
import type { Context } from '../services/services.js';

type Field = GraphQLField<OrganisationView, Context>;

/**
 * Puts each field behind its rule. A mutation is refused, and a field of an organisation reads as null. A query
 * or subscription gives only the rows that its permission reaches, which is up to the service behind it.
 */
export function enforceFieldRules(schema: GraphQLSchema): void {
  const types = Object.values(schema.getTypeMap()).filter(isObjectType);
  for (const type of types.filter(({ name }) => !name.startsWith('__'))) {
    for (const field of Object.values(type.getFields()) as Field[]) {
      const rule = ruleOf(type.name, field.name);
      if (!rule) throw new Error(`${type.name}.${field.name} has no rule in FIELD_RULES.`);
      if (rule === 'withParent' || type === schema.getQueryType() || type === schema.getSubscriptionType()) continue;
      if (type === schema.getMutationType()) refuseWithout(rule, field);
      else if (type.name === 'Organisation') hideWithout(rule, field);
      else throw new Error(`Nothing enforces ${rule} on ${type.name}.${field.name}.`);
    }
  }
}

function refuseWithout(permission: Permission, field: Field): void {
  const { resolve = defaultFieldResolver } = field;
  field.resolve = (root, args, context, info) => {
    context.caller.rights.requireUpFront(permission);
    return resolve(root, args, context, info);
  };
}

function hideWithout(permission: Permission, field: Field): void {
  const { resolve = defaultFieldResolver } = field;
  field.resolve = (organisation, args, context, info) =>
    maySee(context.caller, permission, organisation) ? resolve(organisation, args, context, info) : null;
}
