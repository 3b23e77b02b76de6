/** Bringing a community over from another forum. */
import {
	column,
	feature,
	id,
	job,
	onAction,
	stored,
	table,
	timestamp,
	z,
} from '#contract';
import { route } from '../access';

export const importRunsTable = table( {
	name: 'of_import_runs',
	summary: 'Each import and dry run: how far it has come, and its report.',
	columns: {
		id: column.id(),
		source: column.varchar( 20 ),
		dry_run: column.bool(),
		state: column.longtext(),
		started_at: column.datetime(),
		finished_at: column.datetime().nullable(),
	},
	order: 'id DESC',
} );

export const importLedgerTable = table( {
	name: 'of_import_ledger',
	summary:
		'What each imported row became. It keeps a row from coming twice, and leads old addresses to new ones.',
	columns: {
		source: column.varchar( 20 ),
		kind: column.varchar( 20 ),
		source_id: column.bigint(),
		/** The member of a subscription, favourite or role; otherwise 0. */
		user_id: column.bigint(),
		post_id: column.bigint(),
		thread_id: column.bigint(),
		/** A tag's, since it has no post. */
		name: column.varchar( 200 ),
		slug_hash: column.char( 32 ),
		/** 0 until the row is whole. */
		run_id: column.bigint().default( 0 ),
	},
	primary: [ 'source', 'kind', 'source_id', 'user_id' ],
	keys: { slug: [ 'slug_hash' ], run: [ 'run_id', 'thread_id' ] },
} );

export const oldAddresses = stored( {
	in: 'option',
	name: 'oforum_old_addresses',
	summary: 'How each imported forum built its addresses.',
} );

export const continueImport = job( {
	hook: 'of_continue_import',
	summary: 'Goes on with an import whose screen or command was closed.',
	every: 'minute',
	handler: 'Import\\Importer::resume',
} );

const source = z.enum( [ 'bbpress' ] );

const kind = z.enum( [
	'forum',
	'topic',
	'reply',
	'tag',
	'subscription',
	'favourite',
	'moderator',
	'ban',
] );

/** `found` is the sum of the other three. In a dry run, `imported` is what would be. */
export const ImportTotal = z.object( {
	kind,
	label: z.string(),
	found: z.int(),
	imported: z.int(),
	existing: z.int(),
	skipped: z.int(),
} );

/** Why rows were skipped, or what changed on their way in. */
export const ImportNote = z.object( {
	kind,
	code: z.string(),
	skipped: z.boolean(),
	count: z.int(),
	message: z.string(),
	/** The first 20, by their ids in the source. Moderators and bans have user ids. */
	ids: z.array( z.int() ),
} );

export const ImportRun = z.object( {
	id: id(),
	source,
	dry_run: z.boolean(),
	percent: z.int(),
	/** What is under way, in words. */
	activity: z.string(),
	started_at: timestamp(),
	finished_at: timestamp().nullable(),
	totals: z.array( ImportTotal ),
	notes: z.array( ImportNote ),
} );

export const getImport = route( {
	summary:
		'Count what there is to import, and get the current or latest run.',
	method: 'GET',
	path: '/admin/import',
	access: 'admin',
	input: z.object( { source: source.default( 'bbpress' ) } ),
	output: z.object( {
		found: z.object( {
			forums: z.int(),
			topics: z.int(),
			replies: z.int(),
		} ),
		run: ImportRun.nullable(),
	} ),
	handler: 'Import\\ImportRoutes::get',
} );

export const startImport = route( {
	summary:
		'Start an import or a dry run. While an import is under way, this gives that one, and refuses a dry run.',
	method: 'POST',
	path: '/admin/import',
	access: 'admin',
	input: z.object( {
		source: source.default( 'bbpress' ),
		dry_run: z.boolean().default( false ),
	} ),
	output: ImportRun,
	status: 202,
	handler: 'Import\\ImportRoutes::start',
} );

export const stepImport = route( {
	summary:
		'Work on the current run for about three seconds. Repeat until it has a `finished_at`.',
	method: 'POST',
	path: '/admin/import/step',
	access: 'admin',
	output: z.object( { run: ImportRun.nullable() } ),
	handler: 'Import\\ImportRoutes::step',
} );

export const importFeature = feature( {
	summary: 'Brings in a bbPress forum, and leads its old addresses to ours.',
	needs: [
		'access',
		'api',
		'content',
		'indexing',
		'levels',
		'lookup',
		'members',
		'permalinks',
		'rooms',
		'storage',
		'subscriptions',
		'tags',
	],
	tables: { importRunsTable, importLedgerTable },
	stored: { oldAddresses },
	routes: { getImport, startImport, stepImport },
	jobs: { continueImport },
	listens: {
		redirect_old_address: onAction(
			'template_redirect',
			'Import\\OldAddresses::redirect',
			{ priority: -10, when: 'Import\\OldAddressSigns::are_present' }
		),
	},
	commands: { import: 'Import\\ImportCommand' },
} );
