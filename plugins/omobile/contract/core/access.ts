import {
	capability,
	feature,
	filter,
	onFilter,
	patterned,
	role,
	setting,
	trustedProxiesSetting,
	z,
} from '#contract';

export const tokenNamespaces = setting( {
	name: 'omobile_token_namespaces',
	group: 'Sign-in',
	label: 'Other REST namespaces that accept access tokens',
	help: 'One per line, such as wp/v2. The app can then do there whatever its user may. omobile/v1 and oforum/v1 always accept them.',
	schema: z
		.array(
			patterned(
				100,
				/^\/?[\w.-]+(\/[\w.-]+)*\/?$/,
				'Write a namespace such as wp/v2.'
			)
		)
		.max( 50 ),
	default: [],
	guard: true,
} );

export const trustedProxies = setting( {
	...trustedProxiesSetting( 'omobile', 'Network' ),
	guard: true,
} );

export const manageCapability = capability( {
	name: 'manage_omobile',
	roles: [ 'administrator' ],
} );

export const managerRole = role( {
	name: 'omobile_manager',
	label: 'OMobile Manager',
	capabilities: [ 'read', manageCapability.name ],
} );

export const accessFeature = feature( {
	summary: 'Who calls the REST API, and which routes they may use.',
	settings: { tokenNamespaces, trustedProxies },
	roles: { manageCapability, managerRole },
	fires: {
		omobile_admin_cap: filter(
			'Filters the capability that manages OMobile.',
			{ capability: '`manage_omobile` by default.' }
		),
	},
	listens: {
		authenticate: onFilter(
			'rest_authentication_errors',
			'Access\\Authentication::authenticate',
			{ priority: 5 }
		),
		enter_as_caller: onFilter(
			'rest_request_before_callbacks',
			'Access\\Authentication::enter',
			{ priority: 1 }
		),
		leave_as_caller: onFilter(
			'rest_request_after_callbacks',
			'Access\\Authentication::leave',
			{ priority: 1000 }
		),
		allow_cors_headers: onFilter(
			'rest_allowed_cors_headers',
			'Access\\Cors::allow_headers'
		),
		expose_cors_headers: onFilter(
			'rest_exposed_cors_headers',
			'Access\\Cors::expose_headers'
		),
	},
} );
