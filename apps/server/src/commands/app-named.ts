import { type operatorCaller, Problem } from "@fieldcase/api";

export const appArgument = ["<app>", "its client id, or its name if no other app has it"] as const;

export async function appNamed(
  operator: ReturnType<typeof operatorCaller>,
  idOrName: string,
): Promise<{ id: string }> {
  const { apps } = await operator.apps.list();
  // An id wins, so that no app can take another's place by its name.
  const byId = apps.find(({ id, clientId }) => [id, clientId].includes(idOrName));
  const matches = byId ? [byId] : apps.filter(({ name }) => name === idOrName);
  const [app] = matches;
  if (!app) throw new Problem("not_found", `There is no app ${idOrName}. See: fieldcase app list`);
  if (matches.length > 1) {
    const ids = matches.map(({ clientId }) => clientId).join(", ");
    throw new Problem("invalid_request", `Several apps are named ${idOrName}. Give one of: ${ids}`);
  }
  return { id: app.id };
}
