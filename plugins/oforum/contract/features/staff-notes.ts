/** Notes are no posts, so nothing that lists, counts, finds or announces posts can meet one. */
import {
	column,
	feature,
	id,
	onAction,
	onFilter,
	table,
	text,
	timestamp,
	z,
} from '#contract';
import { route } from '../access';
import { Member } from '../core/members';
import { WRITE_LIMITS } from '../core/posting';

export const staffNotesTable = table( {
	name: 'of_staff_notes',
	summary: 'What moderators note on a thread for each other.',
	columns: {
		id: column.id(),
		thread_id: column.bigint(),
		author_id: column.bigint(),
		body: column.text(),
		created_at: column.datetime(),
	},
	keys: { thread_id: [ 'thread_id' ], author_id: [ 'author_id' ] },
	deleteOn: { thread_id: 'of_posts_deleted' },
	personal: {
		knownBy: { author_id: 'user' },
		exported: {
			group: 'staff-notes',
			title: 'Forum staff notes',
			labels: {
				thread_id: 'Post',
				body: 'Note',
				created_at: 'Date (UTC)',
			},
		},
		onErase: 'delete',
	},
} );

export const StaffNote = z.object( {
	id: id(),
	author: Member,
	body: z.string().describe( 'Plain text.' ),
	created_at: timestamp(),
	can_delete: z.boolean(),
} );

export const listStaffNotes = route( {
	summary: 'List a thread’s staff notes, oldest first.',
	method: 'GET',
	path: '/threads/{id}/notes',
	access: 'staff',
	input: z.object( { id: id() } ),
	output: z.array( StaffNote ),
	handler: 'StaffNotes\\StaffNotes::index',
} );

export const addStaffNote = route( {
	summary:
		'Leave a note that only the moderators of the thread’s room see. A thread takes 100.',
	method: 'POST',
	path: '/threads/{id}/notes',
	access: 'staff',
	input: z.object( { id: id(), body: text( 5000 ).min( 1 ) } ),
	output: StaffNote,
	status: 201,
	limits: { rate: WRITE_LIMITS.rate },
	handler: 'StaffNotes\\StaffNotes::add',
} );

export const deleteStaffNote = route( {
	summary: 'Delete a staff note, as its author or an administrator.',
	method: 'DELETE',
	path: '/threads/{id}/notes/{note_id}',
	access: 'staff',
	input: z.object( { id: id(), note_id: id() } ),
	handler: 'StaffNotes\\StaffNotes::delete',
} );

export const staffNotesFeature = feature( {
	summary: 'Moderators leave notes on a thread that only they see.',
	needs: [
		'access',
		'api',
		'content',
		'indexing',
		'levels',
		'lookup',
		'members',
		'pages',
		'posting',
		'reshaping',
		'storage',
	],
	tables: { staffNotesTable },
	routes: { listStaffNotes, addStaffNote, deleteStaffNote },
	listens: {
		show_staff_notes: onFilter(
			'of_thread_page_args',
			'StaffNotes\\StaffNotes::add_to_page',
			{ when: 'StaffNotes\\NoteReaders::is_reading' }
		),
		carry_staff_notes_over: onAction(
			'of_merging_threads',
			'StaffNotes\\StaffNotes::move'
		),
	},
	privacyPolicy:
		'Moderators can keep notes on a thread, which only they see.',
} );
