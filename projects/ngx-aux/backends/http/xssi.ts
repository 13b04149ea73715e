/** Servers put this before JSON, so that no other site can load it as a script. */
const PREFIX = /^\)]}',?/;

/** `HttpClient` takes the prefix off only where it parses the reply itself. */
export function parseJson(text: string): unknown {
  // An interceptor may answer with something other than text.
  const json = String(text).replace(PREFIX, '');
  return json !== String(text) && json.trim() === '' ? undefined : JSON.parse(json);
}
