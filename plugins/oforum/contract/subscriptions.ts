import { column, table } from '#contract';

export const subscriptionsTable = table( {
	name: 'of_subscriptions',
	summary: 'Who follows which room or thread, and how often they get mail.',
	columns: {
		id: column.id(),
		user_id: column.bigint(),
		sub_type: column.varchar( 20 ),
		object_id: column.bigint(),
		frequency: column.varchar( 20 ).default( 'immediate' ),
		created_at: column.datetime(),
	},
	unique: { user_object: [ 'user_id', 'sub_type', 'object_id' ] },
	keys: { object: [ 'sub_type', 'object_id' ] },
} );
