import type { Configuration } from "@fieldcase/core";
import { AnswerContext, CaseForm, FormStore, LanguageSelect } from "@fieldcase/ui";
import { type ReactNode, useState } from "react";
import { Section } from "../../shell/section.tsx";

const refusePhoto = () => Promise.reject(new Error("This is a preview, so it takes no photos."));

export function FormPreview({ configuration }: { configuration: Configuration }): ReactNode {
  const [store] = useState(() => new FormStore({}));
  const [language, setLanguage] = useState(configuration.languages?.[0]);
  return (
    <Section title="Preview" hint="Try it out. Nothing that you type here is kept.">
      <LanguageSelect
        className="justify-self-start"
        languages={configuration.languages}
        value={language}
        onChange={setLanguage}
      />
      <AnswerContext value={{ language }}>
        <CaseForm
          configuration={configuration}
          store={store}
          language={language}
          addImage={refusePhoto}
        />
      </AnswerContext>
    </Section>
  );
}
