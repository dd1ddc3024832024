import type { Configuration, Policies } from "@fieldcase/core";
import type { Account } from "../device/device.ts";
import { ClientError } from "../errors.ts";
import { accepted } from "../network/request.ts";
import { callApi } from "../sign-in/call-api.ts";
import type { Form } from "../types.ts";

export type KeptForm = {
  code: string;
  newest: string;
  policies: Policies;
  /** Oldest first. */
  editions: Configuration[];
  /** Editions fetched after a case was in them. Until then staff may replace one. */
  final: string[];
  fetchedAt: number;
};

type Summary = Policies & { code: string; edition: string; editions: string[] };
type Use = { configuration: string; edition: string };

/** Milliseconds after which a newest edition that is not final is fetched again. */
const draftLife = 3_600_000;

export async function keptForms({ records, keys }: Account): Promise<KeptForm[]> {
  return (await records.remembered(keys.forms)) ?? [];
}

export function formIn(forms: KeptForm[], code: string): KeptForm {
  const form = forms.find((kept) => kept.code === code);
  if (form) return form;
  throw new ClientError("not_found", `This device has no configuration "${code}". Sync first.`);
}

export function editionIn(form: KeptForm, name: string): Configuration {
  const edition = form.editions.find((kept) => kept.edition === name);
  if (edition) return edition;
  throw new ClientError("not_found", `This device has no edition "${name}" of "${form.code}".`);
}

export function viewForm(form: KeptForm): Form {
  return { ...editionIn(form, form.newest), ...form.policies, editions: form.editions };
}

/** Comes before cases are stored, so that every stored case can be shown and merged offline. */
export async function ensureEditions(account: Account, uses: Use[]): Promise<void> {
  const forms = await keptForms(account);
  const isFinal = ({ configuration, edition }: Use): boolean =>
    forms.some(({ code, final }) => code === configuration && final.includes(edition));
  if (!uses.every(isFinal)) await fetchForms(account, uses);
}

export async function fetchForms(account: Account, uses: Use[] = []): Promise<void> {
  const list = { method: "GET", path: "/configurations" };
  const answer = await callApi<{ configurations: Summary[] }>(account, list);
  for (const summary of accepted(answer, "configurations").configurations) {
    const { code, edition: newest, merge, uploadsWhileLocked, visibility } = summary;
    const kept = (await keptForms(account)).find((form) => form.code === code);
    const used = uses.filter((use) => use.configuration === code).map((use) => use.edition);
    const now = account.now().getTime();
    const isOld = !kept || Math.abs(now - kept.fetchedAt) >= draftLife;
    const fetched: Configuration[] = [];
    for (const name of summary.editions) {
      if (kept?.final.includes(name)) continue;
      const isKept = kept?.editions.some(({ edition }) => edition === name);
      if (isKept && !used.includes(name) && !(isOld && name === newest)) continue;
      fetched.push(await fetchEdition(account, code, name));
    }
    const policies = { merge, uploadsWhileLocked, visibility };
    const isSame =
      kept?.newest === newest && JSON.stringify(kept.policies) === JSON.stringify(policies);
    if (isSame && fetched.length === 0) continue;

    await account.records.update(account.keys.forms, (forms = []) => {
      const before = forms.find((form) => form.code === code);
      const all = [...fetched, ...(before?.editions ?? [])];
      // An edition that the server has lost may still hold unsent answers.
      const names = new Set([...summary.editions, ...all.map(({ edition }) => edition)]);
      const editions = [...names].flatMap((name) => all.find((one) => one.edition === name) ?? []);
      const final = [...new Set([...(before?.final ?? []), ...used])];
      const form = { code, newest, policies, editions, final, fetchedAt: now };
      return before ? forms.map((other) => (other === before ? form : other)) : [...forms, form];
    });
  }
}

async function fetchEdition(account: Account, code: string, name: string): Promise<Configuration> {
  const path = `/configurations/${encodeURIComponent(code)}/${encodeURIComponent(name)}`;
  const answer = await callApi<{ configuration: Configuration }>(account, { method: "GET", path });
  return accepted(answer, "configuration").configuration;
}
