/** Text as a JavaScript string. */
export function stringLiteral(text: string): string {
  // Plugins that replace `process.env.X` or `import.meta.env` as text must not find a token's.
  return JSON.stringify(text).replace(/(?<=process|import)\./g, '\\u002e');
}

/** JSON as a JavaScript expression. Engines parse it much faster than the same object as a literal. */
export function parsedJson(json: string): string {
  return `/* @__PURE__ */ JSON.parse(${stringLiteral(json)})`;
}
