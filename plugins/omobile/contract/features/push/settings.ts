import { setting, text, z } from '#contract';

export const pushFallbackDriver = setting( {
	name: 'omobile_push_driver',
	group: 'Push',
	label: 'Default push driver',
	help: 'Used for a device that names no provider, and whose token’s shape does not tell.',
	schema: z.enum( [ 'fcm', 'apns', 'expo' ] ),
	default: 'fcm',
} );

export const pushOnPublish = setting( {
	name: 'omobile_push_on_publish',
	group: 'Push',
	label: 'Send a push when a post is published',
	help: 'Every device gets the title, excerpt and featured image, once. Password-protected, backdated and imported posts are left out.',
	schema: z.boolean(),
	default: false,
} );

export const pushPostLink = setting( {
	name: 'omobile_push_post_link',
	group: 'Push',
	label: 'Deep link for a new post',
	help: 'Such as myapp://posts/{id}. You can use {id} and {slug}. Left empty, it is the post’s web address.',
	schema: text( 500 ),
	default: '',
} );

export const pushDays = setting( {
	name: 'omobile_push_days',
	group: 'Push',
	label: 'Days to keep sent pushes',
	help: 'Older pushes are deleted, with their results.',
	schema: z.int().min( 2 ).max( 730 ),
	default: 90,
} );
