import { feature, z } from '#contract';
import { route } from '../access';

/** How many demo rows there are of each kind. */
export const DemoCounts = z.object( {
	devices: z.int(),
	flags: z.int(),
	remote_config: z.int(),
	announcements: z.int(),
	version_rules: z.int(),
	api_log: z.int(),
	crashes: z.int(),
	sessions: z.int(),
	events: z.int(),
} );

export const getDemo = route( {
	summary: 'Count the demo rows.',
	method: 'GET',
	path: '/admin/demo',
	access: 'reader',
	output: DemoCounts,
	handler: 'Demo\\DemoRoutes::show',
} );

export const seedDemo = route( {
	summary: 'Add demo data, in place of any that is there.',
	method: 'POST',
	path: '/admin/demo',
	access: 'manager',
	output: DemoCounts,
	handler: 'Demo\\DemoRoutes::seed',
} );

export const clearDemo = route( {
	summary: 'Remove the demo data, and nothing else.',
	method: 'DELETE',
	path: '/admin/demo',
	access: 'manager',
	handler: 'Demo\\DemoRoutes::clear',
} );

export const demoFeature = feature( {
	summary: 'Marked data to try the panel with.',
	routes: { getDemo, seedDemo, clearDemo },
	commands: {
		'seed-demo': 'Demo\\DemoCommand::seed',
		'clear-demo': 'Demo\\DemoCommand::clear',
	},
} );
