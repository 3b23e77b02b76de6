import {
	column,
	feature,
	id,
	json,
	onFilter,
	paging,
	table,
	text,
	timestamp,
	z,
} from '#contract';
import { route } from '../access';
import { demoCounts } from '../core/demo';

export const Snapshot = z.object( {
	id: id(),
	label: z.string(),
	flag_count: z.int(),
	config_count: z.int(),
	created_at: timestamp(),
} );

export const snapshotsTable = table( {
	name: 'omobile_snapshots',
	summary: 'Flags and remote config as they were at one moment.',
	columns: {
		id: column.id(),
		label: column.varchar( 191 ),
		data: column.longtext().json(),
		flag_count: column.int(),
		config_count: column.int(),
		is_demo: column.bool().default( 0 ),
		created_at: column.datetime(),
	},
	row: Snapshot,
	order: 'id DESC',
	editable: {
		by: 'id',
		auditAs: 'snapshot',
		missing: 'There is no snapshot with this id.',
	},
} );

/** `now` is null for what restoring would add, `restored` for what it would delete. */
export const SnapshotChange = z.object( {
	kind: z.enum( [ 'flag', 'remote_config' ] ),
	key: z.string(),
	now: json(),
	restored: json(),
} );

const byId = z.object( { id: id() } );

export const listSnapshots = route( {
	summary: 'List snapshots, newest first.',
	method: 'GET',
	path: '/admin/snapshots',
	access: 'releaseReader',
	input: z.object( paging() ),
	output: z.array( Snapshot ),
	paged: true,
	handler: 'Tables\\SnapshotsTable::page',
} );

export const createSnapshot = route( {
	summary: 'Take a snapshot of all flags and remote config.',
	method: 'POST',
	path: '/admin/snapshots',
	access: 'releaseManager',
	input: z.object( { label: text( 191 ).default( '' ) } ),
	output: Snapshot,
	status: 201,
	handler: 'Snapshots\\Snapshots::take',
} );

export const diffSnapshot = route( {
	summary: 'List what restoring a snapshot would change.',
	method: 'GET',
	path: '/admin/snapshots/{id}/diff',
	access: 'releaseReader',
	input: byId,
	output: z.array( SnapshotChange ),
	handler: 'Snapshots\\Snapshots::changes',
} );

export const restoreSnapshot = route( {
	summary:
		'Restore a snapshot, all or nothing. `backup` is a new snapshot of what it replaced.',
	method: 'POST',
	path: '/admin/snapshots/{id}/restore',
	access: 'releaseManager',
	input: byId,
	output: z.object( { backup: Snapshot } ),
	handler: 'Snapshots\\Snapshots::restore',
} );

export const deleteSnapshot = route( {
	summary: 'Delete a snapshot.',
	method: 'DELETE',
	path: '/admin/snapshots/{id}',
	access: 'manager',
	input: byId,
	handler: 'Tables\\SnapshotsTable::remove',
} );

export const snapshotsFeature = feature( {
	summary: 'Saved states of flags and remote config.',
	needs: [ 'audit', 'config', 'demo' ],
	tables: { snapshotsTable },
	routes: {
		listSnapshots,
		createSnapshot,
		diffSnapshot,
		restoreSnapshot,
		deleteSnapshot,
	},
	addsFields: [ demoCounts.add( { snapshots: z.int() } ) ],
	listens: {
		add_demo_snapshot: onFilter(
			'omobile_demo_sets',
			'Snapshots\\DemoSnapshot::register',
			{ priority: 130 }
		),
	},
	commands: { snapshot: 'Snapshots\\SnapshotCommand' },
} );
