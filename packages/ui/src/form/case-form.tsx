import type { Configuration, Fault, Field, Pointer } from "@fieldcase/core";
import { type ReactNode, useLayoutEffect, useMemo, useState } from "react";
import { type AddImage, FormContext } from "./form-context.ts";
import { FreeMembers } from "./free/free-editor.tsx";
import { layoutDirection } from "./language.ts";
import { FieldList } from "./layout/field-list.tsx";
import { FaultMessages, FaultsContext, type Note, Notes, NotesContext } from "./layout/remarks.tsx";
import type { FormStore } from "./store/form-store.ts";
import { questionPath } from "./values/faults.ts";

export type { Note };

type Props = {
  configuration: Configuration;
  store: FormStore;
  language?: string;
  /** Shown beside their fields, with those that the form finds itself. */
  faults?: Fault[];
  notes?: Note[];
  readOnly?: boolean;
  /** Stores a photo and gives its id. The message of its error is shown. */
  addImage: AddImage;
};

/**
 * Edits the answers in `store`. Photos are shown from `AnswerContext`. Every question renders again
 * when a prop other than `faults` and `notes` changes, so keep their identities.
 */
export function CaseForm(props: Props): ReactNode {
  const { configuration, store, readOnly, addImage } = props;
  const { fields, languages } = configuration;
  const language = props.language ?? languages?.[0];
  const settings = useMemo(
    () => ({ store, configuration, language, languages, readOnly, addImage }),
    [store, configuration, language, languages, readOnly, addImage],
  );
  useLayoutEffect(() => store.obey(configuration), [store, configuration]);
  const faults = useByQuestion(fields, props.faults, (a, b) => a.message === b.message);
  const notes = useByQuestion(fields, props.notes, (a, b) => a.node === b.node);
  return (
    <FormContext value={settings}>
      <FaultsContext value={faults}>
        <NotesContext value={notes}>
          <div
            data-case-form
            dir={layoutDirection(language)}
            // A focused control scrolls clear of the outline, which a narrow screen pins to its top.
            className="grid grid-cols-1 gap-4 [&_:is(input,textarea,select,button)]:scroll-mt-24"
          >
            <FaultMessages messages={faults.get("")?.map(({ message }) => message) ?? []} />
            <Notes path="" />
            {fields ? <FieldList fields={fields} path="" /> : <FreeMembers path="" />}
          </div>
        </NotesContext>
      </FaultsContext>
    </FormContext>
  );
}

/** Keeps its identity while the items say the same, as callers build such lists on each render. */
function useByQuestion<Item extends { path: Pointer }>(
  fields: Field[] | undefined,
  items: Item[] = [],
  saySame: (a: Item, b: Item) => boolean,
): Map<Pointer, Item[]> {
  const [kept, setKept] = useState(items);
  const isKept = (item: Item, at: number): boolean => {
    const old = kept[at];
    return old?.path === item.path && saySame(old, item);
  };
  if (items.length !== kept.length || !items.every(isKept)) setKept(items);
  return useMemo(() => Map.groupBy(kept, ({ path }) => questionPath(fields, path)), [fields, kept]);
}
