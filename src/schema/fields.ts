/** Shorthands that make a description impossible to forget. */
import 'reflect-metadata';
import { Field } from 'type-graphql';

type TypeOf = NonNullable<Parameters<typeof Field>[0]>;
type Decorator = PropertyDecorator & MethodDecorator;

export const Required = (type: TypeOf, description: string, defaultValue?: unknown): Decorator =>
  Field(type, { description, defaultValue });

export const Optional = (type: TypeOf, description: string): Decorator => Field(type, { description, nullable: true });

export const Text = (description: string): Decorator => Optional(() => String, description);

/** Its fields are read straight from the view. Those with an access rule exist only as resolvers. */
export const plain = (description: string) => ({ description, simpleResolvers: true });
