import { keepPreviousData, QueryClient, useQuery } from '@tanstack/react-query';
import type { Document } from '../../client/index.js';
import { isAttended } from './attention.js';
import { client, notingStaleness } from './gateway.js';

const WHILE_BUSY_MS = 2_000;

export const cache = new QueryClient({
  // The client repeats a call itself, and being offline is a failure to show, not a reason to wait.
  defaultOptions: { queries: { retry: false, networkMode: 'always', refetchOnReconnect: true } },
});

/** Reads anew what is on the screen. */
export const refresh = () => cache.invalidateQueries({ queryKey: ['data'] });

export const dataQuery = <Result, Variables extends Record<string, unknown>>(
  document: Document<Result, Variables>,
  variables: NoInfer<Variables>,
) => ({
  queryKey: ['data', String(document), variables],
  queryFn: () => notingStaleness(() => client.request(document, variables)),
});

interface DataOptions<Result> {
  /** Keeps the last answer on the screen while that for other variables loads. */
  isList?: boolean;
  /** While this holds, the gateway is still at work, and is asked again soon. */
  isBusy?: (data: Result) => boolean;
  enabled?: boolean;
}

export function useData<Result, Variables extends Record<string, unknown>>(
  document: Document<Result, Variables>,
  variables: NoInfer<Variables>,
  { isList, isBusy, enabled }: DataOptions<Result> = {},
) {
  return useQuery<Result>({
    ...dataQuery(document, variables),
    placeholderData: isList ? keepPreviousData : undefined,
    refetchInterval: ({ state: { data } }) => (data && isBusy?.(data) && isAttended() ? WHILE_BUSY_MS : false),
    enabled,
  });
}

/** A dry run. It stays as it was read, since that is what somebody approves, and it costs Nextcloud many calls. */
export function usePreview<Result, Variables extends Record<string, unknown>>(
  document: Document<Result, Variables>,
  variables: NoInfer<Variables>,
) {
  return useQuery<Result>({
    queryKey: ['preview', String(document), variables],
    queryFn: () => client.request(document, variables),
    staleTime: Infinity,
    gcTime: 0,
  });
}
