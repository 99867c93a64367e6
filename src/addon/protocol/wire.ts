/** What the manager sends its preview. The channel finds the frame to send to under `options`. */
export interface ToPreview<Value> {
  value: Value;
  options?: { target: string };
}

/**
 * Data as JSON text, because the channel would revive a name that looks like a date. It also drops a
 * message that holds a Unicode line separator, so those are escaped.
 */
export function toWire(data: unknown): string {
  return JSON.stringify(data).replaceAll('\u2028', '\\u2028').replaceAll('\u2029', '\\u2029');
}
