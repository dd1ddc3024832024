export { AnswerContext, type AnswerSettings, languageName } from "./answers/answer-context.ts";
export { AnswerLabel } from "./answers/answer-label.tsx";
export { isAnswered } from "./answers/answered.ts";
export { Answer, Answers } from "./answers/answers.tsx";
export {
  labelTrail,
  questionLabel,
  questionPointer,
} from "./answers/label-trail.ts";
export type { Margin } from "./answers/margin.ts";
export { readChanges, type Sides } from "./changes/read-changes.ts";
export { ValueChange } from "./changes/value-change.tsx";
export { BarChart } from "./charts/bar-chart.tsx";
export type { Series } from "./charts/bars.tsx";
export { ConflictSides } from "./conflicts/conflict-sides.tsx";
export { CorrectionSides } from "./conflicts/correction-sides.tsx";
export { Button, buttonClass } from "./controls/button.tsx";
export { CopyField } from "./controls/copy-field.tsx";
export { Checkbox, Input, Select, SelectInput, TextArea, TextInput } from "./controls/inputs.tsx";
export { LanguageSelect } from "./controls/language-select.tsx";
export { Avatar } from "./display/avatar.tsx";
export { Badge } from "./display/badge.tsx";
export { EmptyState } from "./display/empty-state.tsx";
export { Notice } from "./display/notice.tsx";
export { QrCode } from "./display/qr-code.tsx";
export { Skeleton } from "./display/skeleton.tsx";
export { type Column, Table } from "./display/table.tsx";
export { type Tone, toneClasses } from "./display/tone.ts";
export { CaseForm, type Note } from "./form/case-form.tsx";
export { focusAnswer } from "./form/focus-answer.ts";
export { useHasUnfinished } from "./form/inputs/unfinished.ts";
export { layoutDirection } from "./form/language.ts";
export { startCase } from "./form/logic/follow-edit.ts";
export { stateOf } from "./form/logic/form-state.ts";
export { FormOutline } from "./form/outline/form-outline.tsx";
export { FormStore } from "./form/store/form-store.ts";
export { Dialog } from "./overlays/dialog.tsx";
export { Drawer } from "./overlays/drawer.tsx";
export { Menu } from "./overlays/menu.tsx";
export { ToastProvider, useToast } from "./overlays/toast.tsx";
export { RelativeTime } from "./time/relative-time.tsx";
