/** JSON as a JavaScript expression. Engines parse it much faster than the same object as a literal. */
export function parsedJson(json: string): string {
  // Plugins that replace `process.env.X` or `import.meta.env` as text must not find a token's.
  const literal = JSON.stringify(json).replace(/(?<=process|import)\./g, '\\u002e');
  return `/* @__PURE__ */ JSON.parse(${literal})`;
}
