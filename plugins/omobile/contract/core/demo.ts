import { feature, fieldSlot, mirror, z } from '#contract';
import { route } from '../access';

/** A feature with demo data adds a count for each kind. */
export const demoCounts =
	fieldSlot< Record< string, z.ZodInt > >( 'demoCounts' );

export const DemoCounts = z.object( demoCounts.here );

export const getDemo = route( {
	summary: 'Count the demo rows.',
	method: 'GET',
	path: '/admin/demo',
	access: 'reader',
	output: DemoCounts,
	handler: 'Demo\\Demo::counts',
} );

export const seedDemo = route( {
	summary: 'Add demo data, in place of any that is there.',
	method: 'POST',
	path: '/admin/demo',
	access: 'manager',
	output: DemoCounts,
	handler: 'Demo\\Demo::seed',
} );

export const clearDemo = route( {
	summary: 'Remove the demo data, and nothing else.',
	method: 'DELETE',
	path: '/admin/demo',
	access: 'manager',
	handler: 'Demo\\Demo::clear',
} );

export const demoFeature = feature( {
	summary: 'Marked data to try the panel with, which each feature brings.',
	needs: [ 'audit' ],
	routes: { getDemo, seedDemo, clearDemo },
	commands: {
		'seed-demo': 'Demo\\DemoCommand::seed',
		'clear-demo': mirror( clearDemo, { prints: 'Demo data removed.' } ),
	},
} );
