import { column, feature, table } from '#contract';

export const shadowViewsTable = table( {
	name: 'of_shadow_views',
	summary:
		'How often a shadow-banned member read each thread. Only they see these views counted.',
	columns: {
		user_id: column.bigint(),
		thread_id: column.bigint(),
		views: column.int().default( 0 ),
	},
	primary: [ 'user_id', 'thread_id' ],
	keys: { thread: [ 'thread_id' ] },
	personal: { knownBy: { user_id: 'user' }, onErase: 'delete' },
} );

export const lookupFeature = feature( {
	summary:
		'Finds threads and replies in the lookup tables, as one viewer is shown them.',
	needs: [ 'access', 'storage' ],
	tables: { shadowViewsTable },
} );
