import { column, feature, job, table } from '#contract';

export const tasksTable = table( {
	name: 'of_tasks',
	summary: 'Long work that is under way, and how far each piece has come.',
	columns: {
		id: column.id(),
		kind: column.varchar( 20 ),
		object_id: column.bigint(),
		progress: column.bigint().default( 0 ),
		updated_at: column.datetime(),
	},
	unique: { kind_object: [ 'kind', 'object_id' ] },
} );

export const runTasks = job( {
	hook: 'of_run_tasks',
	summary:
		'Notifies a post’s many followers, removes a spammer’s many posts, indexes the post of a killed request, and rebuilds the index.',
	every: 'minute',
	handler: 'Tasks\\Tasks::run',
} );

export const tasksFeature = feature( {
	summary: 'Long work, a step at a time.',
	tables: { tasksTable },
	jobs: { runTasks },
} );
