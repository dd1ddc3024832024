import {
  childPointer,
  type Field,
  getMember,
  isJsonObject,
  type Json,
  type JsonObject,
  type Pointer,
  pointerSteps,
  valueAt,
} from "@fieldcase/core";
import { Trash2 } from "lucide-react";
import { type ReactNode, useId, useMemo, useRef, useState } from "react";
import { flushSync } from "react-dom";
import { keyLabel } from "../../answers/key-label.ts";
import { focusFirst } from "../focus-answer.ts";
import { useForm } from "../form-context.ts";
import { IconButton } from "../inputs/icon-button.tsx";
import { Undo } from "../inputs/undo.tsx";
import { Frame, labelIdOf } from "../layout/frame.tsx";
import { Lazy, renderedAtOnce } from "../layout/lazy.tsx";
import { Question } from "../layout/question.tsx";
import { useGivenFaults } from "../layout/remarks.tsx";
import { newRow } from "../rows/new-row.ts";
import { RowList } from "../rows/row-list.tsx";
import type { FormStore } from "../store/form-store.ts";
import { useList, useSelection } from "../store/use-answer.ts";
import { withMember } from "../store/write-at.ts";
import { AddMember } from "./add-member.tsx";
import { type FreeKind, kindOf } from "./free-kind.ts";

function objectAt(data: JsonObject, path: Pointer): JsonObject {
  const value = valueAt(data, path);
  return isJsonObject(value) ? value : {};
}

/** Without fields an empty object is a value, and an emptied item keeps its place in its list. */
function writeFree(store: FormStore, path: Pointer, value: Json | undefined): void {
  const outer = path.slice(0, path.lastIndexOf("/"));
  const around = valueAt(store.data, outer);
  if (!isJsonObject(around)) store.set(path, value ?? null);
  else store.set(outer, withMember(around, pointerSteps(path).at(-1) ?? "", value));
}

/** The members of an object that no fields describe. Its keys stand in for labels. */
export function FreeMembers({ path, isRow }: { path: Pointer; isRow?: boolean }): ReactNode {
  const { store, readOnly } = useForm();
  const list = useRef<HTMLDivElement>(null);
  const present = useList((data) => Object.keys(objectAt(data, path)));
  // An emptied answer leaves the data, but its box stays. A new one has a box before it has a value.
  const [boxes, setBoxes] = useState(new Map<string, FreeKind | undefined>());
  const [removed, setRemoved] = useState(new Map<string, Json | undefined>());
  const arrived = present.filter((key) => !boxes.has(key));
  if (arrived.length > 0)
    setBoxes(new Map([...boxes, ...arrived.map((key) => [key, undefined] as const)]));
  const keys = [...boxes.keys()].filter((key) => !isRow || key !== "_id");

  function remove(key: string): void {
    setRemoved(new Map(removed).set(key, getMember(objectAt(store.data, path), key)));
    writeFree(store, childPointer(path, key), undefined);
  }

  function put(key: string, value: Json | undefined, kind = boxes.get(key)): void {
    flushSync(() => {
      setBoxes(new Map(boxes).set(key, kind));
      setRemoved(new Map([...removed].filter(([other]) => other !== key)));
      writeFree(store, childPointer(path, key), value);
    });
    focusFirst(list.current?.children[keys.includes(key) ? keys.indexOf(key) : keys.length]);
  }

  const isRemoved = (key: string): boolean => removed.has(key) && !present.includes(key);
  return (
    <div ref={list} className="grid grid-cols-1 gap-4">
      {keys.map((key, at) =>
        isRemoved(key) ? (
          !readOnly && (
            <Undo key={key} what={keyLabel(key)} onUndo={() => put(key, removed.get(key))} />
          )
        ) : (
          <Lazy
            key={key}
            path={childPointer(path, key)}
            questions={1}
            eager={at < renderedAtOnce}
            text={keyLabel(key)}
          >
            <div className="grid grid-cols-[minmax(0,1fr)_auto] items-start gap-1">
              <FreeValue
                path={childPointer(path, key)}
                label={keyLabel(key)}
                kind={boxes.get(key)}
              />
              {!readOnly && (
                <IconButton
                  icon={Trash2}
                  label={`Remove ${keyLabel(key)}`}
                  onClick={() => remove(key)}
                />
              )}
            </div>
          </Lazy>
        ),
      )}
      {!readOnly && (
        <AddMember
          taken={[...keys.filter((key) => !isRemoved(key)), "_id"]}
          onAdd={(key, kind) => put(key, startingValues[kind], kind)}
        />
      )}
    </div>
  );
}

// Without fields a save takes anything.
const keptAsText = "This is not a number, and will be saved as text.";

const noRows: Json = [];
const startingValues: Partial<Record<FreeKind, Json>> = { group: {}, list: noRows };

type ValueProps = {
  path: Pointer;
  label: string;
  kind?: FreeKind;
  isRow?: boolean;
  hideLabel?: boolean;
};

export function FreeValue({ path, label, kind: first, isRow, hideLabel }: ValueProps): ReactNode {
  const { store } = useForm();
  const id = useId();
  const faults = useGivenFaults(path);
  const found = useSelection((data) => kindOf(valueAt(data, path)));
  const [kind, setKind] = useState(found ?? first ?? "text");
  // A half-typed number is text, and must not lose its box for that.
  const [typedText, setTypedText] = useState(false);
  const isHalfTyped = kind === "decimal" && found === "text" && typedText;

  if (found && found !== kind && !isHalfTyped) setKind(found);
  const field = useMemo((): Field => {
    const named = { key: label };
    if (kind === "group" || kind === "list") return { ...named, type: "group", fields: [] };
    return kind === "text" ? { ...named, type: kind, multiline: true } : { ...named, type: kind };
  }, [kind, label]);

  function write(value: Json | undefined): void {
    setTypedText(typeof value === "string");
    writeFree(store, path, value);
  }

  if (field.type !== "group") {
    return <Question {...{ field, path, hideLabel }} write={write} misfit={keptAsText} />;
  }
  return (
    <Frame {...{ field, path, id, faults, hideLabel }}>
      {kind === "list" ? (
        <RowList
          path={path}
          labelId={labelIdOf(id)}
          questionsPerRow={2}
          whenEmpty={noRows}
          newRow={rowLike}
          renderRow={renderRow}
        />
      ) : (
        <div className={hideLabel ? undefined : "border-s-2 ps-3"}>
          <FreeMembers path={path} isRow={isRow} />
        </div>
      )}
    </Frame>
  );
}

function renderRow(path: Pointer): ReactNode {
  return <FreeValue path={path} label="Value" isRow hideLabel />;
}

/** A new item is of the kind of the one before it. */
function rowLike(rows: Json[]): Json {
  const blanks = { text: "", decimal: 0, boolean: false, list: noRows, group: newRow() };
  return blanks[kindOf(rows.at(-1)) ?? "text"];
}
