import { feature, onFilter, z } from '#contract';
import { route } from '../access';

export const Finding = z.object( {
	id: z.enum( [ 'queue', 'mail', 'index' ] ),
	ok: z.boolean(),
	label: z.string(),
	description: z.string(),
	/** Whether `POST /admin/health/{id}/repair` can mend it. */
	repairable: z.boolean(),
} );

export const checkHealth = route( {
	summary: 'Run the checks that Site Health shows.',
	method: 'GET',
	path: '/admin/health',
	access: 'admin',
	output: z.array( Finding ),
	handler: 'Health\\Checks::run_all',
} );

export const repair = route( {
	summary: 'Queue failed mail again, or rebuild the index in the background.',
	method: 'POST',
	path: '/admin/health/{id}/repair',
	access: 'admin',
	input: z.object( { id: z.enum( [ 'mail', 'index' ] ) } ),
	handler: 'Health\\Checks::repair',
} );

export const healthFeature = feature( {
	summary:
		'Checks on the queue, mail and index, for Site Health and the Dashboard tab.',
	needs: [ 'api', 'search', 'storage' ],
	routes: { checkHealth, repair },
	listens: {
		add_health_tests: onFilter(
			'site_status_tests',
			'Health\\SiteHealth::add_tests'
		),
	},
} );
