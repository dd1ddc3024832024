import { succeeded } from "./http.ts";

/** The names in a list of bridges, from all its pages. */
export async function listedNames(client, query) {
  const names = [];
  for (let cursor = ""; cursor !== null; ) {
    const params = new URLSearchParams({ ...query, cursor });
    const page = succeeded(await client.get(`/cases/bridges?${params}`));
    names.push(...page.cases.map(({ name }) => name));
    cursor = page.cursor;
  }
  return names;
}
