import { isJsonObject, type Json, type JsonObject } from '../../../data/json.ts';

/** Whether any object in a tree, the root included, passes the test. */
export function someNode(node: Json | undefined, test: (node: JsonObject) => boolean): boolean {
  return (
    isJsonObject(node) && (test(node) || Object.values(node).some((child) => someNode(child, test)))
  );
}
