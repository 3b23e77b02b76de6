export { boot } from './boot';
export { ApiError, type Page } from './api/client';
export { createApi } from './api/hooks';
export { CardGrid, Ranking, Stat, Stats } from './charts/figures';
export {
	formatDay,
	formatNumber,
	formatPercent,
	formatSeconds,
} from './charts/format';
export { ConfirmDialog } from './form/confirm-dialog';
export {
	FieldRow,
	NumberField,
	SelectField,
	TextareaField,
	TextField,
	ToggleField,
} from './form/fields';
export { Form, FormDialog } from './form/form';
export { useForm, type Field, type FormState } from './form/use-form';
export { useSettled } from './form/use-settled';
export { locale } from './locale';
export { Badge, type Tone } from './parts/badge';
export { Card, Screen } from './parts/screen';
export { Time } from './parts/time';
export { toast, withToast } from './parts/toast';
export { QueueList } from './queue/queue-list';
export { SettingsForm } from './settings/settings-form';
export { mountApp } from './shell/mount';
export { TabLink, useUrlParam } from './shell/location';
export { adminTabs } from './shell/tabs';
export type { App, Tab } from './shell/types';
export { Empty, ErrorState, Loaded, Loading } from './states/states';
export { EditorScreen, type EditorProps } from './table/editor-screen';
export { Stacking } from './table/stacking';
export { DataTable, PagedTable, usePagedView } from './table/tables';
export { useRowDialogs } from './table/use-row-dialogs';
