import { randomBytes } from "node:crypto";
import type { TokenPolicy } from "@fieldcase/core";
import { appSecrets, apps } from "@fieldcase/db";
import { theRow } from "../database/the-row.ts";
import { transact } from "../database/transact.ts";
import type { Services } from "../services.ts";
import type { ClientCredentials } from "../tokens/app-tokens.ts";
import { hashSecret, newSecret } from "../tokens/secrets.ts";

/** The answer is the only place where the secret is ever shown. */
export function addApp(
  services: Services,
  app: TokenPolicy & { name: string },
): Promise<ClientCredentials & { id: string; name: string }> {
  return transact(services, async ({ db, clock }) => {
    const createdAt = clock.now();
    const clientId = `app_${randomBytes(12).toString("hex")}`;
    const clientSecret = newSecret("appSecret");
    const { id } = theRow(
      await db
        .insert(apps)
        .values({ ...app, clientId, createdAt })
        .returning(),
    );
    await db.insert(appSecrets).values({ hash: hashSecret(clientSecret), appId: id, createdAt });
    return { id, name: app.name, clientId, clientSecret };
  });
}
