/** JSON as JavaScript that cannot end or comment out the `<script>` around it. */
export function literal(value: unknown): string {
  return (
    JSON.stringify(value)
      .replace(/[<>&\u2028\u2029]/g, (c) => `\\u${c.charCodeAt(0).toString(16).padStart(4, '0')}`)
      // As a plain key of an object literal, it would set the prototype.
      .replace(/([{,])"__proto__":/g, '$1["__proto__"]:')
  );
}
