import {
	feature,
	onFilter,
	patterned,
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

export const accessFeature = feature( {
	summary:
		'Recognises who calls the REST API: by an access token or an API key.',
	settings: { tokenNamespaces, trustedProxies },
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
