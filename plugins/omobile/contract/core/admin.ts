import { capability, feature, filter, onAction, role } from '#contract';

export const manageCapability = capability( {
	name: 'manage_omobile',
	roles: [ 'administrator' ],
} );

export const managerRole = role( {
	name: 'omobile_manager',
	label: 'OMobile Manager',
	capabilities: [ 'read', manageCapability.name ],
} );

export const adminFeature = feature( {
	summary: 'The panel in wp-admin, and who may use it.',
	roles: { manageCapability, managerRole },
	listens: {
		add_admin_page: onAction( 'admin_menu', 'Admin\\Page::add' ),
	},
	fires: {
		omobile_admin_cap: filter(
			'Filters the capability that manages OMobile.',
			{ capability: '`manage_omobile` by default.' }
		),
	},
	commands: { prune: 'Admin\\PruneCommand' },
} );
