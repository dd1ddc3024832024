import { type AppSetting, appSettingLabels, appSettingTexts } from "@fieldcase/core";
import { Button } from "@fieldcase/ui";
import { type ReactNode, useState } from "react";
import type { App } from "./app.ts";
import { ChangeAppDialog } from "./change-app-dialog.tsx";
import { FactCard } from "./fact-card.tsx";

type Props = { app: App; title: string; names: AppSetting[] };

export function SettingsCard({ app, title, names }: Props): ReactNode {
  const [editing, setEditing] = useState(false);
  const texts = appSettingTexts(app);
  const act = `Edit ${title.toLowerCase()}`;

  function shown(name: AppSetting) {
    const value = app[name];
    if (!Array.isArray(value) || value.length === 0) return <bdi>{texts[name]}</bdi>;
    return value.map((address) => (
      <p key={address} className="not-last:mb-1.5">
        {address}
      </p>
    ));
  }

  const edit = (
    <Button size="small" aria-label={act} onClick={() => setEditing(true)}>
      Edit
    </Button>
  );
  return (
    <>
      <FactCard
        title={title}
        action={edit}
        facts={names.map((name) => [appSettingLabels[name], shown(name)])}
      />
      {editing && (
        <ChangeAppDialog app={app} title={act} names={names} onClose={() => setEditing(false)} />
      )}
    </>
  );
}
