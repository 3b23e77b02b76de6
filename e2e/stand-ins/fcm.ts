import {
	generateKeyPairSync,
	randomUUID,
	type KeyObject,
	type KeyPairKeyObjectResult,
} from 'node:crypto';
import { jwtVerify } from 'jose';
import { z } from 'zod';
import { StandIn, Violation, type Answer, type Incoming } from './stand-in';

const PROJECT = 'stand-in-project';
const EMAIL = `sender@${ PROJECT }.iam.gserviceaccount.com`;

const Send = z.strictObject( {
	validate_only: z.boolean().optional(),
	message: z
		.strictObject( {
			token: z.string().min( 1 ),
			topic: z.string(),
			notification: z
				.strictObject( {
					title: z.string(),
					body: z.string(),
					image: z.url(),
				} )
				.partial(),
			data: z.record(
				z
					.string()
					.refine(
						( key ) => ! /^(from$|gcm|google)/.test( key ),
						'reserved key'
					),
				z.string()
			),
			android: z
				.strictObject( {
					priority: z.enum( [ 'normal', 'high' ] ),
					collapse_key: z.string(),
					notification: z.strictObject( { tag: z.string() } ),
				} )
				.partial(),
			apns: z
				.strictObject( {
					headers: z.record( z.string(), z.string() ),
					payload: z.object( { aps: z.looseObject( {} ) } ),
					fcm_options: z.strictObject( { image: z.url() } ),
				} )
				.partial(),
		} )
		.partial()
		.refine( ( { token, topic } ) => ! token !== ! topic, 'one target' ),
} );

const STATUSES: Record< number, string > = {
	400: 'INVALID_ARGUMENT',
	401: 'UNAUTHENTICATED',
	403: 'PERMISSION_DENIED',
	404: 'NOT_FOUND',
	429: 'RESOURCE_EXHAUSTED',
	500: 'INTERNAL',
	503: 'UNAVAILABLE',
};

export const fcmError = (
	status: number,
	errorCode?: string,
	headers?: Answer[ 'headers' ]
): Answer => ( {
	status,
	headers,
	body: {
		error: {
			code: status,
			status: STATUSES[ status ],
			details: [
				{ '@type': 'type.googleapis.com/google.rpc.BadRequest' },
				...( errorCode
					? [
							{
								'@type':
									'type.googleapis.com/google.firebase.fcm.v1.FcmError',
								errorCode,
							},
						]
					: [] ),
			],
		},
	},
} );

/** A 400 that blames one field of the request, in FCM's words. */
export const fcmInvalid = ( message: string, field?: string ): Answer => ( {
	status: 400,
	body: {
		error: {
			code: 400,
			message,
			status: 'INVALID_ARGUMENT',
			details: [
				{
					'@type':
						'type.googleapis.com/google.firebase.fcm.v1.FcmError',
					errorCode: 'INVALID_ARGUMENT',
				},
				...( field
					? [
							{
								'@type':
									'type.googleapis.com/google.rpc.BadRequest',
								fieldViolations: [
									{ field, description: message },
								],
							},
						]
					: [] ),
			],
		},
	},
} );

const newKeys = () => generateKeyPairSync( 'rsa', { modulusLength: 2048 } );
let keys: KeyPairKeyObjectResult | undefined;
const ownKeys = () => ( keys ??= newKeys() );

/** The file that Firebase hands out. With `foreign`, its key is one that the stand-in does not know. */
export const serviceAccount = ( { foreign = false } = {} ): string =>
	JSON.stringify(
		{
			type: 'service_account',
			project_id: PROJECT,
			private_key: ( foreign ? newKeys() : ownKeys() ).privateKey.export(
				{ type: 'pkcs8', format: 'pem' }
			),
			client_email: EMAIL,
			token_uri: 'https://oauth2.googleapis.com/token',
		},
		null,
		2
	);

/** Google's token endpoint and FCM HTTP v1. */
export class Fcm extends StandIn<
	z.output< typeof Send >[ 'message' ],
	Answer
> {
	/** For a service account that serviceAccount() did not make. */
	publicKey?: KeyObject;
	/** The access tokens that it honours. */
	readonly accessTokens = new Set< string >();
	/** The next answers of the token endpoint. */
	readonly oauthScript: Answer[] = [];

	protected async answer( request: Incoming ): Promise< Answer > {
		const { path, headers, text } = request;
		if ( path === '/token' ) {
			return this.oauthScript.shift() ?? this.exchange( request );
		}
		if ( path !== `/v1/projects/${ PROJECT }/messages:send` ) {
			throw new Violation( `no such path: ${ path }`, fcmError( 404 ) );
		}
		if (
			! this.accessTokens.has(
				/^Bearer (.+)/.exec( headers.authorization ?? '' )?.[ 1 ] ?? ''
			)
		) {
			throw new Violation( 'unknown access token', fcmError( 401 ) );
		}
		const { data, error } = Send.safeParse( JSON.parse( text ) );
		if ( error || headers[ 'content-type' ] !== 'application/json' ) {
			throw new Violation(
				error?.message ?? 'not JSON',
				fcmError( 400, 'INVALID_ARGUMENT' )
			);
		}
		const { message } = data;
		if (
			Buffer.byteLength(
				Object.entries( { ...message.notification } )
					.concat( Object.entries( { ...message.data } ) )
					.flat()
					.join( '' )
			) > 4096
		) {
			throw new Violation(
				'over 4096 bytes',
				fcmError( 400, 'INVALID_ARGUMENT' )
			);
		}

		const token = message.token ?? `topic:${ message.topic }`;
		const scripted = this.scripted( token );
		if ( ! data.validate_only && ( ! scripted || scripted.drop ) ) {
			this.received.push( { token, message, headers } );
		}

		return (
			scripted ?? {
				status: 200,
				body: {
					name: `projects/${ PROJECT }/messages/${ randomUUID() }`,
				},
			}
		);
	}

	private async exchange( { headers, text }: Incoming ): Promise< Answer > {
		const refuse = ( why: string ) =>
			new Violation( why, {
				status: 400,
				body: { error: 'invalid_grant' },
			} );
		const form = new URLSearchParams( text );
		if (
			headers[ 'content-type' ] !== 'application/x-www-form-urlencoded' ||
			form.get( 'grant_type' ) !==
				'urn:ietf:params:oauth:grant-type:jwt-bearer'
		) {
			throw refuse( 'not a JWT grant' );
		}
		const { payload } = await jwtVerify(
			form.get( 'assertion' ) ?? '',
			this.publicKey ?? ownKeys().publicKey,
			{
				algorithms: [ 'RS256' ],
				issuer: EMAIL,
				audience: 'https://oauth2.googleapis.com/token',
				requiredClaims: [ 'exp' ],
				maxTokenAge: '1h',
			}
		).catch( ( error: Error ) =>
			Promise.reject( refuse( error.message ) )
		);
		if (
			payload.scope !==
				'https://www.googleapis.com/auth/firebase.messaging' ||
			payload.exp! - payload.iat! > 3600
		) {
			throw refuse( 'wrong scope or lifetime' );
		}

		const access_token = `ya29.${ randomUUID() }`;
		this.accessTokens.add( access_token );

		return {
			status: 200,
			body: { access_token, expires_in: 3599, token_type: 'Bearer' },
		};
	}
}
