import { feature, SettingField, settingsIn, valuesOf, z } from '#contract';
import { route } from '../access';
import * as features from '../features';

export const listSettings = route( {
	summary: 'List the settings, each with its label, bounds and value.',
	method: 'GET',
	path: '/admin/settings',
	access: 'admin',
	output: z.array( SettingField ),
	handler: 'Runtime\\Settings::fields',
} );

export const saveSettings = route( {
	summary:
		'Change the given settings: all of them, or none if one does not fit.',
	method: 'PUT',
	path: '/admin/settings',
	access: 'admin',
	input: valuesOf( ...settingsIn( features ) )
		.partial()
		.strict(),
	output: z.array( SettingField ),
	handler: 'Runtime\\Settings::save_and_list',
} );

export const settingsFeature = feature( {
	summary: 'Reads and changes the settings of all other features.',
	needs: [ 'api' ],
	routes: { listSettings, saveSettings },
} );
