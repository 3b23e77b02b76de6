/** What the forum adds for an app that is built on OMobile. */
import { patterned, stored, z } from '#contract';
import { route } from './access';

export const mutedPushes = stored( {
	in: 'user option',
	name: 'of_muted_pushes',
	summary: 'The types of notification that a member wants no push for.',
} );

export const PushPreferences = z.object( {
	new_reply: z.boolean(),
	new_thread: z.boolean(),
	mention: z.boolean(),
	solution_accepted: z.boolean(),
	moderation_notice: z.boolean(),
} );

export const getPushPreferences = route( {
	summary:
		'Get which types of notification are pushed to your devices while OMobile is active.',
	method: 'GET',
	path: '/me/push-preferences',
	access: 'member',
	output: PushPreferences,
	handler: 'App\\PushRoutes::preferences',
} );

export const savePushPreferences = route( {
	summary: 'Turn pushes of the given types on or off.',
	method: 'PUT',
	path: '/me/push-preferences',
	access: 'member',
	input: PushPreferences.partial(),
	output: PushPreferences,
	handler: 'App\\PushRoutes::save_preferences',
} );

export const getImage = route( {
	summary:
		'Get an image’s bytes, not JSON. `key` is the `of_image` of its address, which itself takes only cookies.',
	method: 'GET',
	path: '/images/{key}',
	access: 'reader',
	input: z.object( {
		key: patterned(
			32,
			/^[0-9a-f]{32}$/,
			'Give the 32 characters after of_image= in the image’s address.'
		),
	} ),
	status: 200,
	handler: 'App\\ImageRoutes::get',
} );
