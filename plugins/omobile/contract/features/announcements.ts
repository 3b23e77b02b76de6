import {
	column,
	feature,
	id,
	moment,
	onFilter,
	table,
	text,
	timestamp,
	z,
} from '#contract';
import { route } from '../access';
import { demoCounts } from '../core/demo';

const type = z.enum( [ 'banner', 'modal', 'toast' ] );

export const AnnouncementInput = z.object( {
	type: type.default( 'banner' ),
	title: text( 191 ).min( 1 ),
	body: text( 5000 ).default( '' ),
	active: z.boolean().default( true ),
	segment_id: id().nullable().default( null ),
	starts_at: moment().nullable().default( null ),
	expires_at: moment().nullable().default( null ),
} );

/** As an app gets it. */
export const ShownAnnouncement = z.object( {
	id: id(),
	type,
	title: z.string(),
	body: z.string(),
	starts_at: timestamp().nullable(),
	expires_at: timestamp().nullable(),
} );

export const Announcement = ShownAnnouncement.extend( {
	active: z.boolean(),
	segment_id: id().nullable(),
	is_demo: z.boolean(),
	updated_at: timestamp(),
} );

export const announcementsTable = table( {
	name: 'omobile_announcements',
	summary: 'In-app messages.',
	columns: {
		id: column.id(),
		type: column.varchar( 10 ),
		title: column.varchar( 191 ),
		body: column.text(),
		active: column.bool().default( 1 ),
		segment_id: column.bigint().nullable(),
		starts_at: column.datetime().nullable(),
		expires_at: column.datetime().nullable(),
		is_demo: column.bool().default( 0 ),
		created_at: column.datetime(),
		updated_at: column.datetime(),
	},
	row: Announcement,
	order: 'id DESC',
	editable: {
		by: 'id',
		auditAs: 'announcement',
		missing: 'There is no such announcement. It may have been deleted.',
	},
} );

export const listAnnouncements = route( {
	summary: 'List the announcements, newest first.',
	method: 'GET',
	path: '/admin/announcements',
	access: 'reader',
	output: z.array( Announcement ),
	handler: 'Tables\\AnnouncementsTable::all',
} );

export const createAnnouncement = route( {
	summary: 'Create an announcement.',
	method: 'POST',
	path: '/admin/announcements',
	access: 'manager',
	input: AnnouncementInput,
	output: Announcement,
	status: 201,
	handler: 'Announcements\\Announcements::save',
} );

export const updateAnnouncement = route( {
	summary: 'Replace an announcement.',
	method: 'PUT',
	path: '/admin/announcements/{id}',
	access: 'manager',
	input: AnnouncementInput.extend( { id: id() } ),
	output: Announcement,
	handler: 'Announcements\\Announcements::save',
} );

export const deleteAnnouncement = route( {
	summary: 'Delete an announcement.',
	method: 'DELETE',
	path: '/admin/announcements/{id}',
	access: 'manager',
	input: z.object( { id: id() } ),
	handler: 'Tables\\AnnouncementsTable::remove',
} );

export const announcementsFeature = feature( {
	summary: 'Messages that the app shows.',
	needs: [ 'demo', 'segments' ],
	tables: { announcementsTable },
	routes: {
		listAnnouncements,
		createAnnouncement,
		updateAnnouncement,
		deleteAnnouncement,
	},
	addsFields: [ demoCounts.add( { announcements: z.int() } ) ],
	listens: {
		name_announcements_of_segment: onFilter(
			'omobile_segment_used_by',
			'Announcements\\Announcements::add_segment_users',
			{ priority: 11 }
		),
		add_demo_announcements: onFilter(
			'omobile_demo_sets',
			'Announcements\\DemoAnnouncements::register',
			{ priority: 30 }
		),
	},
} );
