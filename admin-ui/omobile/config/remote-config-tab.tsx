import { __ } from '@wordpress/i18n';
import { settings } from '@wordpress/icons';
import {
	EditorScreen,
	Empty,
	FormDialog,
	Time,
	useForm,
	type EditorProps,
} from '#kit';
import type { ConfigValue } from '#omobile';
import { change, useRoute } from '../api';
import { searched, shown } from '../parts/columns';
import {
	refuseTakenKey,
	valueColumns,
	valueDraft,
	ValueFields,
} from './values';

const FIELDS = [
	...valueColumns(),
	searched< ConfigValue >( 'description', __( 'Description', 'omobile' ) ),
	shown< ConfigValue >(
		'updated',
		__( 'Changed', 'omobile' ),
		( { updated_at } ) => <Time value={ updated_at } />
	),
];

function ValueDialog( { item, onClose }: EditorProps< ConfigValue > ) {
	const values = useRoute( 'listConfigValues' ).data ?? [];
	const form = useForm( valueDraft( item, 'string' ), async ( draft ) => {
		refuseTakenKey( draft.key, item ? [] : values );
		await change( 'saveConfigValue', draft );
	} );

	return (
		<FormDialog
			form={ form }
			title={
				item
					? __( 'Edit value', 'omobile' )
					: __( 'New value', 'omobile' )
			}
			submitLabel={ __( 'Save value', 'omobile' ) }
			onClose={ onClose }
		>
			<ValueFields form={ form } isNew={ ! item } />
		</FormDialog>
	);
}

export default function RemoteConfigTab() {
	const query = useRoute( 'listConfigValues' );

	return (
		<EditorScreen< ConfigValue >
			title={ __( 'Remote Config', 'omobile' ) }
			description={ __(
				'Values that every device gets, and that you can change at any time.',
				'omobile'
			) }
			addLabel={ __( 'New value', 'omobile' ) }
			Editor={ ValueDialog }
			nameOf={ ( { key } ) => key }
			deleteWarning={ __(
				'Apps stop getting this value at once.',
				'omobile'
			) }
			onDelete={ ( { key } ) => change( 'deleteConfigValue', { key } ) }
			table={ {
				query,
				fields: FIELDS,
				getId: ( { key } ) => key,
				searchLabel: __( 'Search values', 'omobile' ),
				empty: (
					<Empty
						icon={ settings }
						title={ __( 'No values yet', 'omobile' ) }
					>
						{ __(
							'Add what you would otherwise build into the app, such as a support address or a price limit.',
							'omobile'
						) }
					</Empty>
				),
			} }
		/>
	);
}
