import { getMember, isJsonObject, type JsonObject, setMember } from "./value.ts";

/** JSON Merge Patch (RFC 7396). Changes neither argument, and shares their untouched parts. */
export function applyMergePatch(target: JsonObject, patch: JsonObject): JsonObject {
  const result = { ...target };
  // A patch is applied before the result is validated, so its depth is not yet known to be sane.
  const pending: [JsonObject, JsonObject][] = [[result, patch]];
  for (const [object, changes] of pending) {
    for (const [key, change] of Object.entries(changes)) {
      if (change === null) delete object[key];
      else if (!isJsonObject(change)) setMember(object, key, change);
      else {
        const old = getMember(object, key);
        const copy = isJsonObject(old) ? { ...old } : {};
        setMember(object, key, copy);
        pending.push([copy, change]);
      }
    }
  }
  return result;
}
