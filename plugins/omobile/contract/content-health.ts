import { column, table } from '#contract';

export const contentHealthTable = table( {
	name: 'omobile_content_health',
	summary: 'Posts that lack an image, an excerpt or content.',
	columns: {
		id: column.id(),
		post_id: column.bigint(),
		issue: column.varchar( 30 ),
		checked_at: column.datetime(),
	},
	unique: { post_issue: [ 'post_id', 'issue' ] },
} );
