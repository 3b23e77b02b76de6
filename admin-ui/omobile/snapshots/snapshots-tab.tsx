import { __, sprintf } from '@wordpress/i18n';
import { backup } from '@wordpress/icons';
import {
	Card,
	EditorScreen,
	Empty,
	FormDialog,
	Loaded,
	TextField,
	Time,
	toast,
	useForm,
	usePagedView,
	type EditorProps,
} from '#kit';
import type { Snapshot } from '#omobile';
import { change, usePage, useRoute } from '../api';
import { shown } from '../parts/columns';
import { Difference } from '../parts/difference';

const FIELDS = [
	shown< Snapshot >(
		'label',
		__( 'Label', 'omobile' ),
		( { label } ) => label
	),
	shown< Snapshot >(
		'flags',
		__( 'Flags', 'omobile' ),
		( { flag_count } ) => flag_count
	),
	shown< Snapshot >(
		'config',
		__( 'Remote config', 'omobile' ),
		( { config_count } ) => config_count
	),
	shown< Snapshot >(
		'taken',
		__( 'Taken', 'omobile' ),
		( { created_at } ) => <Time value={ created_at } />
	),
];

function TakeDialog( { onClose }: { onClose: () => void } ) {
	const form = useForm( { label: '' }, ( draft ) =>
		change( 'createSnapshot', draft )
	);

	return (
		<FormDialog
			form={ form }
			title={ __( 'New snapshot', 'omobile' ) }
			submitLabel={ __( 'Take snapshot', 'omobile' ) }
			onClose={ onClose }
		>
			<TextField
				{ ...form.field( 'label' ) }
				label={ __( 'Label', 'omobile' ) }
			/>
		</FormDialog>
	);
}

function RestoreDialog( {
	item: { id, label },
	onClose,
}: Required< EditorProps< Snapshot > > ) {
	const query = useRoute( 'diffSnapshot', { id } );
	const form = useForm( {}, async () => {
		await change( 'restoreSnapshot', { id } );
		toast(
			__( 'Restored. What it replaced is now a snapshot too.', 'omobile' )
		);
	} );

	return (
		<FormDialog
			// Not before the difference is on screen.
			form={ {
				...form,
				submit: async () => !! query.data && form.submit(),
			} }
			title={ sprintf(
				/* translators: %s: a snapshot's label. */ __(
					'Restore “%s”?',
					'omobile'
				),
				label
			) }
			submitLabel={ __( 'Restore', 'omobile' ) }
			size="large"
			destructive
			onClose={ onClose }
		>
			<Loaded query={ query }>
				{ ( changes ) =>
					changes.length ? (
						changes.map( ( { kind, key, now, restored } ) => (
							<Card
								key={ kind + key }
								title={ key }
								description={
									kind === 'flag'
										? __( 'Flag', 'omobile' )
										: __( 'Remote config', 'omobile' )
								}
							>
								{ restored ? (
									<Difference
										before={ now }
										after={ restored }
									/>
								) : (
									__( 'It will be deleted.', 'omobile' )
								) }
							</Card>
						) )
					) : (
						<div>
							{ __(
								'Nothing has changed since this snapshot.',
								'omobile'
							) }
						</div>
					)
				}
			</Loaded>
		</FormDialog>
	);
}

const SnapshotDialog = ( { item, onClose }: EditorProps< Snapshot > ) =>
	item ? (
		<RestoreDialog item={ item } onClose={ onClose } />
	) : (
		<TakeDialog onClose={ onClose } />
	);

export default function SnapshotsTab() {
	const state = usePagedView();
	const query = usePage( 'listSnapshots', state.paging );

	return (
		<EditorScreen< Snapshot >
			title={ __( 'Snapshots', 'omobile' ) }
			description={ __(
				'Copies of all flags and remote config that you can go back to.',
				'omobile'
			) }
			addLabel={ __( 'New snapshot', 'omobile' ) }
			editLabel={ __( 'Compare and restore', 'omobile' ) }
			Editor={ SnapshotDialog }
			nameOf={ ( { label } ) => label }
			deleteWarning={ __(
				'You can no longer go back to it. Flags and remote config stay as they are.',
				'omobile'
			) }
			onDelete={ ( { id } ) => change( 'deleteSnapshot', { id } ) }
			table={ {
				query,
				state,
				fields: FIELDS,
				getId: ( { id } ) => id,
				empty: (
					<Empty
						icon={ backup }
						title={ __( 'No snapshots yet', 'omobile' ) }
					>
						{ __(
							'Take one before a release, so that a bad change is quick to undo.',
							'omobile'
						) }
					</Empty>
				),
			} }
		/>
	);
}
