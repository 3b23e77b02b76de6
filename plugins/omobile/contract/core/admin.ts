import { feature, onAction } from '#contract';

export const adminFeature = feature( {
	summary:
		'The panel in wp-admin, and the command that runs every feature’s pruning.',
	needs: [ 'access' ],
	listens: {
		add_admin_page: onAction( 'admin_menu', 'Admin\\Page::add' ),
	},
	commands: { prune: 'Admin\\PruneCommand' },
} );
