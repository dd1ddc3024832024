// Zod reads a list or a record to its end, keeps an issue for each bad item, and passes them all on
// as arguments. A file of junk would fill the heap or overflow the stack, so these two stop early.
import { z } from "zod";
import { isJsonObject } from "../json/value.ts";
import { maxFaults } from "./fault-list.ts";

type Payload = z.core.ParsePayload;

const BoundedList = z.core.$constructor<z.ZodArray>("BoundedList", (schema, definition) => {
  z.ZodArray.init(schema, definition);
  const parseWhole = schema._zod.parse;
  schema._zod.parse = (payload, context) => {
    const given: unknown = payload.value;
    if (!Array.isArray(given)) return parseWhole(payload, context);
    const items: unknown[] = [];
    payload.value = items;
    for (let at = 0; at < given.length && payload.issues.length < maxFaults; at++) {
      const item = definition.element._zod.run(
        { value: given[at], issues: [] },
        context,
      ) as Payload;
      items.push(item.value);
      payload.issues.push(...z.core.util.prefixIssues(at, item.issues.slice(0, maxFaults)));
    }
    return payload;
  };
});

/** Members of a record that are read together. Each can be a list with all the faults allowed. */
const sliceSize = 20;

const BoundedRecord = z.core.$constructor<z.ZodRecord>("BoundedRecord", (schema, definition) => {
  z.ZodRecord.init(schema, definition);
  const parseWhole = schema._zod.parse;
  schema._zod.parse = (payload, context) => {
    const given: unknown = payload.value;
    if (!isJsonObject(given)) return parseWhole(payload, context);
    const keys = Object.keys(given);
    const members = {};
    payload.value = members;
    for (let at = 0; at < keys.length && payload.issues.length < sliceSize; at += sliceSize) {
      const value = Object.fromEntries(keys.slice(at, at + sliceSize).map((k) => [k, given[k]]));
      const slice = parseWhole({ value, issues: [] }, context) as Payload;
      Object.assign(members, slice.value);
      payload.issues.push(...slice.issues);
    }
    return payload;
  };
});

export function listOf<Item extends z.ZodType>(item: Item, message: string): z.ZodArray<Item> {
  return new BoundedList(z.array(item, message).def) as z.ZodArray<Item>;
}

export function recordOf<Member extends z.ZodType>(
  member: Member,
  message?: string,
): z.ZodRecord<z.ZodString, Member> {
  const { def } = z.record(z.string(), member, message);
  return new BoundedRecord(def) as z.ZodRecord<z.ZodString, Member>;
}
