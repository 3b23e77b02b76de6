import { feature, json, onFilter, text, z } from '#contract';
import { route } from '../access';

const context = json()
	.optional()
	.describe(
		'`targetingKey` is the install id. Segments also read `platform`, `app_version`, `os_version`, `locale` and `timezone`.'
	);

export const OfrepError = z.object( {
	key: z.string().optional(),
	errorCode: z.string(),
	errorDetails: z.string(),
} );

export const OfrepFlag = z.object( {
	key: z.string(),
	value: json().optional(),
	reason: z.enum( [ 'STATIC', 'TARGETING_MATCH', 'SPLIT', 'DISABLED' ] ),
	variant: z.enum( [ 'on', 'off' ] ),
} );

export const evaluateFlag = route( {
	summary: 'Evaluate one flag, in OpenFeature’s remote protocol.',
	method: 'POST',
	path: '/ofrep/v1/evaluate/flags/{key}',
	access: 'openFeature',
	input: z.object( { key: text( 200 ), context } ),
	output: OfrepFlag,
	error: OfrepError,
	handler: 'OpenFeature\\OfrepRoutes::one',
} );

export const evaluateFlags = route( {
	summary:
		'Evaluate every flag, in OpenFeature’s remote protocol. Answers 304 to a matching `If-None-Match`.',
	method: 'POST',
	path: '/ofrep/v1/evaluate/flags',
	access: 'openFeature',
	input: z.object( { context } ),
	output: z.object( {
		flags: z.array( z.union( [ OfrepFlag, OfrepError ] ) ),
	} ),
	otherStatuses: [ 304 ],
	error: OfrepError,
	handler: 'OpenFeature\\OfrepRoutes::all',
} );

export const openFeatureFeature = feature( {
	summary: 'Flags for OpenFeature’s providers, over OFREP.',
	needs: [ 'access', 'config', 'devices', 'segments' ],
	routes: { evaluateFlag, evaluateFlags },
	listens: {
		// After the router has made a response of an error.
		reshape_ofrep_errors: onFilter(
			'rest_request_after_callbacks',
			'OpenFeature\\Errors::reshape',
			{ priority: 20 }
		),
		check_ofrep_access: onFilter(
			'omobile_access_rule_openFeature',
			'Config\\ConfigAccess::what_caller_lacks'
		),
	},
} );
