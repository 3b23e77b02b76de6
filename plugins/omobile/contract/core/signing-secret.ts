import { feature, onFilter, step, stored, z } from '#contract';
import { route } from '../access';

export const jwtSecret = stored( {
	in: 'option',
	name: 'omobile_jwt_secret',
	summary: 'Signs tokens, unless `OMOBILE_JWT_SECRET` is defined.',
} );

export const makeSecret = step( {
	on: 'install',
	summary: 'Generates the signing secret.',
	handler: 'SigningSecret\\Secret::ensure',
} );

const SecretStatus = z.object( { source: z.enum( [ 'option', 'constant' ] ) } );

export const getSecretStatus = route( {
	summary:
		'Say where the signing secret comes from. The secret is never sent.',
	method: 'GET',
	path: '/admin/auth/secret',
	access: 'reader',
	output: SecretStatus,
	handler: 'SigningSecret\\Secret::status',
} );

export const rotateSecret = route( {
	summary: 'Replace the signing secret, which signs everyone out of the app.',
	method: 'POST',
	path: '/admin/auth/secret',
	access: 'manager',
	handler: 'SigningSecret\\Secret::rotate',
} );

export const signingSecretFeature = feature( {
	summary: 'The key that signs tokens.',
	needs: [ 'audit', 'diagnostics' ],
	stored: { jwtSecret },
	routes: { getSecretStatus, rotateSecret },
	lifecycle: { makeSecret },
	listens: {
		add_secret_check: onFilter(
			'omobile_health_checks',
			'SigningSecret\\SecretCheck::register'
		),
	},
} );
