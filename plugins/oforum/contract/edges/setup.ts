import { feature, onAction, onFilter, text, z } from '#contract';
import { route } from '../access';

export const Setup = z.object( {
	rooms: z.array( z.string() ).describe( 'The names of the rooms.' ),
	guests_read: z.boolean(),
	registration: z.object( {
		is_open: z.boolean(),
		role: z.string().describe( 'The name of the role that new users get.' ),
		obstacle: z
			.string()
			.describe( 'Why it cannot be changed here. Empty if it can.' ),
	} ),
	menu: z.object( {
		has_link: z.boolean(),
		obstacle: z
			.string()
			.describe( 'Why no link can be added here. Empty if one can.' ),
	} ),
} );

export const getSetup = route( {
	summary: 'Say how the things that the set-up asks about stand.',
	method: 'GET',
	path: '/admin/setup',
	access: 'admin',
	output: Setup,
	handler: 'Setup\\Setup::state',
} );

export const applySetup = route( {
	summary:
		'Set the forum up. What is left out stays as it is, and repeating it adds nothing twice.',
	method: 'PUT',
	path: '/admin/setup',
	access: 'admin',
	input: z
		.object( {
			rooms: z
				.array( text( 100 ).min( 1 ) )
				.max( 20 )
				.default( [] )
				.describe(
					'Names of public rooms to create, unless they exist.'
				),
			guests_read: z.boolean().optional(),
			registration: z
				.boolean()
				.optional()
				.describe(
					'Whether people can create an account on this site.'
				),
			menu_link: z
				.boolean()
				.default( false )
				.describe(
					'Whether to add the forum to the site’s main menu.'
				),
		} )
		.strict(),
	output: Setup,
	handler: 'Setup\\Setup::apply',
} );

export const setupFeature = feature( {
	summary:
		'A new forum’s first rooms, readers, registration and menu entry, offered after activation.',
	needs: [ 'access', 'api', 'content', 'permalinks', 'rooms' ],
	routes: { getSetup, applySetup },
	listens: {
		add_setup_link: onFilter(
			'plugin_action_links',
			'Setup\\Offer::add_plugin_link',
			{ when: 'Runtime\\Assets\\PluginsScreen::is_own_row' }
		),
		note_activation: onAction(
			'activated_plugin',
			'Runtime\\Assets\\PluginsScreen::note_activation'
		),
		offer_setup: onAction(
			'admin_notices',
			'Setup\\Offer::offer_after_activation',
			{ when: 'Runtime\\Assets\\PluginsScreen::is_open' }
		),
	},
} );
