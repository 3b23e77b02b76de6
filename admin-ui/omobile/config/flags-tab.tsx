import { Button, FormToggle } from '@wordpress/components';
import { __, sprintf } from '@wordpress/i18n';
import { tip } from '@wordpress/icons';
import { useState } from 'react';
import {
	Badge,
	EditorScreen,
	Empty,
	FieldRow,
	FormDialog,
	NumberField,
	Time,
	toast,
	ToggleField,
	useForm,
	type EditorProps,
} from '#kit';
import type { Flag } from '#omobile';
import { change, useRoute } from '../api';
import { shown } from '../parts/columns';
import { SegmentField, SegmentName } from '../segments/segment-field';
import { PreviewDialog } from './preview-dialog';
import {
	asText,
	refuseTakenKey,
	valueColumns,
	ValueControl,
	valueDraft,
	ValueFields,
} from './values';

const FIELDS = [
	...valueColumns< Flag >(),
	shown< Flag >(
		'rollout',
		__( 'Rollout', 'omobile' ),
		( { rollout_pct } ) => (
			<Badge tone={ rollout_pct === 100 ? 'success' : 'info' }>
				{ rollout_pct }%
			</Badge>
		)
	),
	shown< Flag >(
		'audience',
		__( 'Audience', 'omobile' ),
		( { segment_id } ) => <SegmentName id={ segment_id } />
	),
	shown< Flag >( 'enabled', __( 'On', 'omobile' ), ( { key, enabled } ) => (
		<FormToggle
			checked={ enabled }
			aria-label={ sprintf(
				/* translators: %s: a flag's key. */ __(
					'%s is on',
					'omobile'
				),
				key
			) }
			onChange={ () =>
				change( 'adjustFlag', { key, enabled: ! enabled } ).catch(
					toast
				)
			}
		/>
	) ),
	shown< Flag >(
		'updated',
		__( 'Changed', 'omobile' ),
		( { updated_at } ) => <Time value={ updated_at } />
	),
];

function FlagDialog( { item, onClose }: EditorProps< Flag > ) {
	const flags = useRoute( 'listFlags' ).data ?? [];
	const form = useForm(
		{
			...valueDraft( item, 'boolean' ),
			off_value:
				item && item.type !== 'boolean' ? asText( item.off_value ) : '',
			enabled: item?.enabled ?? true,
			rollout_pct: item?.rollout_pct ?? 100,
			segment_id: item?.segment_id ?? 0,
		},
		async ( draft ) => {
			refuseTakenKey( draft.key, item ? [] : flags );
			await change( 'saveFlag', {
				...draft,
				off_value:
					( draft.type !== 'boolean' && draft.off_value ) || null,
				// An emptied field must not mean the default, which is everyone.
				rollout_pct: Number.isNaN( draft.rollout_pct )
					? -1
					: draft.rollout_pct,
				segment_id: draft.segment_id || null,
			} );
		}
	);

	return (
		<FormDialog
			form={ form }
			title={
				item
					? __( 'Edit flag', 'omobile' )
					: __( 'New flag', 'omobile' )
			}
			submitLabel={ __( 'Save flag', 'omobile' ) }
			onClose={ onClose }
		>
			<ValueFields form={ form } isNew={ ! item } />
			<FieldRow>
				<NumberField
					{ ...form.field( 'rollout_pct' ) }
					label={ __( 'Rollout (%)', 'omobile' ) }
					min={ 0 }
					max={ 100 }
				/>
				<SegmentField { ...form.field( 'segment_id' ) } />
			</FieldRow>
			{ form.values.type !== 'boolean' && (
				<ValueControl
					{ ...form.field( 'off_value' ) }
					type={ form.values.type }
					label={ __( 'Off value', 'omobile' ) }
					help={ __(
						'What everyone else gets. Empty means null.',
						'omobile'
					) }
				/>
			) }
			<ToggleField
				{ ...form.field( 'enabled' ) }
				label={ __( 'Switched on', 'omobile' ) }
			/>
		</FormDialog>
	);
}

export default function FlagsTab() {
	const query = useRoute( 'listFlags' );
	const [ previewing, setPreviewing ] = useState( false );

	return (
		<>
			<EditorScreen< Flag >
				title={ __( 'Flags', 'omobile' ) }
				description={ __(
					'Turn features on for some devices or all, without a release.',
					'omobile'
				) }
				addLabel={ __( 'New flag', 'omobile' ) }
				moreActions={
					<Button
						variant="secondary"
						onClick={ () => setPreviewing( true ) }
					>
						{ __( 'Preview a device', 'omobile' ) }
					</Button>
				}
				Editor={ FlagDialog }
				nameOf={ ( { key } ) => key }
				deleteWarning={ __(
					'Apps stop getting this flag at once.',
					'omobile'
				) }
				onDelete={ ( { key } ) => change( 'deleteFlag', { key } ) }
				table={ {
					query,
					fields: FIELDS,
					getId: ( { key } ) => key,
					searchLabel: __( 'Search flags', 'omobile' ),
					empty: (
						<Empty
							icon={ tip }
							title={ __( 'No flags yet', 'omobile' ) }
						>
							{ __(
								'Create a flag, start it at a small rollout, and raise it when all is well. Apps read flags from /config.',
								'omobile'
							) }
						</Empty>
					),
				} }
			/>
			{ previewing && (
				<PreviewDialog onClose={ () => setPreviewing( false ) } />
			) }
		</>
	);
}
