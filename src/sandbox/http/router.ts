import { empty, errorPage, Refusal } from './reply.js';

/** Keys such as `GET /users/:id`. The first match wins; a handler gets the decoded parameters in order. */
export type Routes<Context, Result> = Record<string, (context: Context, ...parameters: string[]) => Result>;

export function createRouter<Context, Result>(routes: Routes<Context, Result>) {
  const compiled = Object.entries(routes).map(([key, handler]) => {
    const [method, path = ''] = key.split(' ');
    return { method, pattern: new RegExp(`^${path.replace(/:\w+/g, '([^/]+)')}/?$`), handler };
  });

  return (method: string, path: string, context: Context): Result => {
    const candidates = compiled.filter((route) => route.pattern.test(path));
    const route = candidates.find((candidate) => candidate.method === method);
    if (!route) throw new Refusal(candidates.length > 0 ? empty(405) : errorPage(404));
    return route.handler(context, ...(route.pattern.exec(path) ?? []).slice(1).map(decode));
  };
}

function decode(segment: string): string {
  try {
    return decodeURIComponent(segment);
  } catch {
    throw new Refusal(errorPage(400));
  }
}
