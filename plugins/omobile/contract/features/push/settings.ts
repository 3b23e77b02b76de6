import { setting, z } from '#contract';

export const pushFallbackDriver = setting( {
	name: 'omobile_push_driver',
	group: 'Push',
	label: 'Default push driver',
	help: 'Used for a device that names no provider, and whose token’s shape does not tell.',
	schema: z.enum( [ 'fcm', 'apns', 'expo' ] ),
	default: 'fcm',
} );

export const pushDays = setting( {
	name: 'omobile_push_days',
	group: 'Push',
	label: 'Days to keep sent pushes',
	help: 'Older pushes are deleted, with their results.',
	schema: z.int().min( 2 ).max( 730 ),
	default: 90,
} );
