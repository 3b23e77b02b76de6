import { capability, role, SettingField, valuesOf, z } from '#contract';
import { route } from './access';
import * as settings from './settings';

export const manageCapability = capability( {
	name: 'manage_omobile',
	roles: [ 'administrator' ],
} );

export const managerRole = role( {
	name: 'omobile_manager',
	label: 'OMobile Manager',
	capabilities: [ 'read', manageCapability.name ],
} );

export const listSettings = route( {
	summary: 'List the settings, each with its label, bounds and value.',
	method: 'GET',
	path: '/admin/settings',
	access: 'reader',
	output: z.array( SettingField ),
	handler: 'Admin\\SettingsRoutes::index',
} );

export const saveSettings = route( {
	summary:
		'Change the given settings: all of them, or none if one does not fit.',
	method: 'PUT',
	path: '/admin/settings',
	access: 'manager',
	input: valuesOf( ...Object.values( settings ) )
		.partial()
		.strict(),
	output: z.array( SettingField ),
	handler: 'Admin\\SettingsRoutes::save',
} );
