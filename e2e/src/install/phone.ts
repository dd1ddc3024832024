import { hash, randomUUID } from "node:crypto";

export type Phone = (path: string, init?: RequestInit) => Promise<Response>;
type Case = { id: string; data: { name: string; photo?: string } };

/** Signs in as the demo's member, with the details that the demo printed. */
export async function signIn(url: string, greeting: string): Promise<Phone> {
  const printed = (name: string) => String(new RegExp(` ${name}=(\\S+)`).exec(greeting)?.[1]);
  const granted = await send(`${url}/oauth/token`, {
    method: "POST",
    headers: {
      Authorization: `Basic ${btoa(`${printed("CLIENT_ID")}:${printed("CLIENT_SECRET")}`)}`,
    },
    body: new URLSearchParams({ grant_type: "client_credentials" }),
  });
  const app = { "App-Token": (await granted.json()).access_token };
  const session = await send(`${url}/api/v1/sessions`, {
    method: "POST",
    headers: { ...app, "Content-Type": "application/json" },
    body: JSON.stringify({
      email: printed("LOGIN"),
      password: printed("PASSWORD"),
      device: { id: randomUUID() },
    }),
  });
  const headers = { ...app, Authorization: `Bearer ${(await session.json()).userToken}` };
  return (path, init) => send(`${url}/api/v1${path}`, { ...init, headers });
}

/** The member's cases, with their answers. */
export async function readCases(phone: Phone): Promise<Case[]> {
  const listed: { cases: { id: string }[] } = await (await phone("/cases/trees")).json();
  return Promise.all(
    listed.cases.map(async ({ id }) => (await (await phone(`/cases/trees/${id}`)).json()).case),
  );
}

/** Each case's answers, and the hashes of its photo in every size. */
export async function readCasesWithPhotos(
  phone: Phone,
): Promise<(Case & { photoHashes: string[] })[]> {
  const cases = [];
  for (const { id, data } of await readCases(phone)) {
    const photoHashes = [];
    for (const size of data.photo ? ["", "?size=large", "?size=thumb"] : []) {
      photoHashes.push(hash("sha256", await download(phone, `/images/${data.photo}${size}`)));
    }
    cases.push({ id, data, photoHashes });
  }
  return cases;
}

export async function download(phone: Phone, path: string): Promise<Buffer> {
  return Buffer.from(await (await phone(path)).arrayBuffer());
}

async function send(url: string, init: RequestInit): Promise<Response> {
  const response = await fetch(url, init);
  if (!response.ok) throw new Error(`${url} answered ${response.status}: ${await response.text()}`);
  return response;
}
