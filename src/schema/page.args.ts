import { ArgsType, Field, Int } from 'type-graphql';
import { MAX_PAGE_SIZE, PAGE_SIZES } from '../domain/catalogue.js';
import { Optional, Text } from './fields.js';

function pageArgs(defaultValue: number) {
  @ArgsType()
  class PageArgs {
    // Nullable, since Relay sends null for it when it pages backwards.
    @Field(() => Int, { description: `The page size: at most ${MAX_PAGE_SIZE}.`, nullable: true, defaultValue })
    first?: number | null;

    @Text('The cursor to go on behind.') after?: string | null;

    @Optional(() => Int, `Takes the last rows instead, at most ${MAX_PAGE_SIZE}. \`first\` is then ignored.`)
    last?: number | null;

    @Text('The cursor to stop in front of. With `last`, it gives the previous page.') before?: string | null;
  }
  return PageArgs;
}

@ArgsType()
export class RecordPageArgs extends pageArgs(PAGE_SIZES.records) {}

@ArgsType()
export class EventPageArgs extends pageArgs(PAGE_SIZES.events) {}
