const { GraphiQL, graphqlWs } = window;
const ENDPOINT = new URL('graphql', document.baseURI).href;

export async function post(operation, headers) {
  const response = await fetch(ENDPOINT, { method: 'POST', headers, body: JSON.stringify(operation) });
  return response.json().catch(() => ({ errors: [{ message: `The server answered HTTP ${response.status}.` }] }));
}

/** An Authorization header that is typed in GraphiQL's own editor goes before the sign-in. */
export function headersWith(authorization, typed = {}) {
  const headers = new Headers({ 'content-type': 'application/json', ...(authorization && { authorization }) });
  for (const [name, value] of Object.entries(typed)) headers.set(name, value);
  return headers;
}

export function isSubscription({ operationName }, document) {
  return Boolean(document) && GraphiQL.GraphQL.getOperationAST(document, operationName)?.operation === 'subscription';
}

/** Each has a socket of its own, so it runs with the credential of that moment. It ends when `signal` aborts. */
export const subscription = (operation, headers, signal) => ({
  subscribe(observer) {
    const client = graphqlWs.createClient({
      url: ENDPOINT.replace(/^http/, 'ws'),
      connectionParams: { authorization: headers.get('authorization') ?? undefined },
      // Reconnecting would hide that events were missed.
      retryAttempts: 0,
      on: { connected: () => observer.next({ extensions: { note: 'Connected. Waiting for events.' } }) },
    });
    const unsubscribe = client.subscribe(operation, {
      next: (result) => observer.next(result),
      complete: () => observer.complete(),
      // Either GraphQL errors, or the socket's own event.
      error: (failure) =>
        observer.error(Array.isArray(failure) ? failure : { message: failure.reason || 'The connection was lost.' }),
    });
    signal.addEventListener('abort', unsubscribe);
    return { unsubscribe };
  },
});
