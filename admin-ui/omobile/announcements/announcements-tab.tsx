import { __ } from '@wordpress/i18n';
import { megaphone } from '@wordpress/icons';
import {
	Badge,
	EditorScreen,
	Empty,
	FieldRow,
	FormDialog,
	SelectField,
	TextareaField,
	TextField,
	Time,
	ToggleField,
	useForm,
	type EditorProps,
} from '#kit';
import type { Announcement } from '#omobile';
import { change, useRoute } from '../api';
import { optionsOf, searched, shown } from '../parts/columns';
import { fromLocalField, toLocalField } from '../parts/drafts';
import { SegmentField, SegmentName } from '../segments/segment-field';

const TYPES = {
	banner: __( 'Banner', 'omobile' ),
	modal: __( 'Modal', 'omobile' ),
	toast: __( 'Toast', 'omobile' ),
};

function Status( { active, starts_at, expires_at }: Announcement ) {
	const now = new Date().toISOString();
	if ( ! active || ( expires_at && expires_at <= now ) ) {
		return (
			<Badge>
				{ active ? __( 'Expired', 'omobile' ) : __( 'Off', 'omobile' ) }
			</Badge>
		);
	}

	return starts_at && starts_at > now ? (
		<Badge tone="info">{ __( 'Scheduled', 'omobile' ) }</Badge>
	) : (
		<Badge tone="success">{ __( 'Live', 'omobile' ) }</Badge>
	);
}

const FIELDS = [
	searched< Announcement >( 'title', __( 'Title', 'omobile' ) ),
	shown< Announcement >(
		'type',
		__( 'Type', 'omobile' ),
		( { type } ) => TYPES[ type ]
	),
	shown< Announcement >( 'status', __( 'Status', 'omobile' ), ( item ) => (
		<Status { ...item } />
	) ),
	shown< Announcement >(
		'audience',
		__( 'Audience', 'omobile' ),
		( { segment_id } ) => <SegmentName id={ segment_id } />
	),
	shown< Announcement >(
		'starts',
		__( 'Starts', 'omobile' ),
		( { starts_at } ) => <Time value={ starts_at } />
	),
	shown< Announcement >(
		'expires',
		__( 'Expires', 'omobile' ),
		( { expires_at } ) => <Time value={ expires_at } />
	),
];

function AnnouncementDialog( { item, onClose }: EditorProps< Announcement > ) {
	const form = useForm(
		{
			title: item?.title ?? '',
			body: item?.body ?? '',
			type: item?.type ?? 'banner',
			active: item?.active ?? true,
			segment_id: item?.segment_id ?? 0,
			starts_at: toLocalField( item?.starts_at ),
			expires_at: toLocalField( item?.expires_at ),
		},
		( draft ) => {
			const fields = {
				...draft,
				segment_id: draft.segment_id || null,
				starts_at: fromLocalField( draft.starts_at ),
				expires_at: fromLocalField( draft.expires_at ),
			};

			return item
				? change( 'updateAnnouncement', { ...fields, id: item.id } )
				: change( 'createAnnouncement', fields );
		}
	);

	return (
		<FormDialog
			form={ form }
			title={
				item
					? __( 'Edit announcement', 'omobile' )
					: __( 'New announcement', 'omobile' )
			}
			submitLabel={ __( 'Save announcement', 'omobile' ) }
			onClose={ onClose }
		>
			<TextField
				{ ...form.field( 'title' ) }
				label={ __( 'Title', 'omobile' ) }
			/>
			<TextareaField
				{ ...form.field( 'body' ) }
				label={ __( 'Text', 'omobile' ) }
			/>
			<FieldRow>
				<SelectField
					{ ...form.field( 'type' ) }
					label={ __( 'Type', 'omobile' ) }
					options={ optionsOf( TYPES ) }
				/>
				<SegmentField { ...form.field( 'segment_id' ) } />
				<TextField
					{ ...form.field( 'starts_at' ) }
					type="datetime-local"
					label={ __( 'Starts', 'omobile' ) }
					help={ __(
						'In your time zone. Empty means now.',
						'omobile'
					) }
				/>
				<TextField
					{ ...form.field( 'expires_at' ) }
					type="datetime-local"
					label={ __( 'Expires', 'omobile' ) }
					help={ __( 'Empty means never.', 'omobile' ) }
				/>
			</FieldRow>
			<ToggleField
				{ ...form.field( 'active' ) }
				label={ __( 'Switched on', 'omobile' ) }
			/>
		</FormDialog>
	);
}

export default function AnnouncementsTab() {
	const query = useRoute( 'listAnnouncements' );

	return (
		<EditorScreen< Announcement >
			title={ __( 'Announcements', 'omobile' ) }
			description={ __(
				'Messages that your app shows while it is open.',
				'omobile'
			) }
			addLabel={ __( 'New announcement', 'omobile' ) }
			Editor={ AnnouncementDialog }
			nameOf={ ( { title } ) => title }
			deleteWarning={ __( 'Apps stop getting it at once.', 'omobile' ) }
			onDelete={ ( { id } ) => change( 'deleteAnnouncement', { id } ) }
			table={ {
				query,
				fields: FIELDS,
				getId: ( { id } ) => id,
				searchLabel: __( 'Search announcements', 'omobile' ),
				empty: (
					<Empty
						icon={ megaphone }
						title={ __( 'No announcements yet', 'omobile' ) }
					>
						{ __(
							'Write one to tell people about a new feature or planned downtime. Apps get it from /config.',
							'omobile'
						) }
					</Empty>
				),
			} }
		/>
	);
}
