import { generateKeyPairSync } from 'node:crypto';
import { jwtVerify } from 'jose';
import { z } from 'zod';
import { StandIn, Violation, type Answer, type Incoming } from './stand-in';

export const apnsKeys = generateKeyPairSync( 'ec', { namedCurve: 'P-256' } );

export const apnsCredentials = {
	key: apnsKeys.privateKey.export( {
		type: 'pkcs8',
		format: 'pem',
	} ) as string,
	key_id: 'KEY1234567',
	team_id: 'TEAM123456',
	bundle_id: 'com.example.app',
};

const Payload = z.looseObject( {
	aps: z.strictObject( {
		alert: z.union( [
			z.string(),
			z.strictObject( { title: z.string(), body: z.string() } ).partial(),
		] ),
		sound: z.string().optional(),
		'mutable-content': z.literal( 1 ).optional(),
	} ),
} );

export const apnsError = (
	status: number,
	reason: string,
	more: object = {}
): Answer => ( { status, body: { reason, ...more } } );

/** One APNs environment. */
export class Apns extends StandIn< z.output< typeof Payload >, Answer > {
	/** Of the key that provider tokens must be signed with. */
	publicKey = apnsKeys.publicKey;
	private readonly verified = new Set< string >();

	protected async answer( {
		path,
		httpVersion,
		headers,
		text,
	}: Incoming ): Promise< Answer > {
		const token =
			/^\/3\/device\/((?:[0-9a-f]{2})+)$/i.exec( path )?.[ 1 ] ?? '';
		const payload = Payload.safeParse( JSON.parse( text ) ).data;
		const rules: [ boolean, number, string ][] = [
			[ httpVersion === '2.0', 505, 'NotHttp2' ],
			[ !! token, 404, 'BadPath' ],
			[
				await this.verify( headers.authorization ),
				403,
				'InvalidProviderToken',
			],
			[
				headers[ 'apns-topic' ] === apnsCredentials.bundle_id,
				400,
				'TopicDisallowed',
			],
			[ headers[ 'apns-push-type' ] === 'alert', 400, 'InvalidPushType' ],
			[
				Buffer.byteLength( headers[ 'apns-collapse-id' ] ?? '' ) <= 64,
				400,
				'BadCollapseId',
			],
			[ Buffer.byteLength( text ) <= 4096, 413, 'PayloadTooLarge' ],
			[
				!! payload && ! headers[ 'content-encoding' ],
				400,
				'PayloadEmpty',
			],
		];
		const broken = rules.find( ( [ holds ] ) => ! holds );
		if ( broken ) {
			throw new Violation(
				broken[ 2 ],
				apnsError( broken[ 1 ], broken[ 2 ] )
			);
		}
		if ( /^0+$/.test( token ) ) {
			return apnsError( 400, 'BadDeviceToken' );
		}

		const scripted = this.scripted( token );
		if ( ! scripted || scripted.drop ) {
			this.received.push( { token, message: payload!, headers } );
		}

		return scripted ?? { status: 200 };
	}

	private async verify( authorization = '' ): Promise< boolean > {
		if ( ! this.verified.has( authorization ) ) {
			const jwt = await jwtVerify(
				/^bearer (.+)/.exec( authorization )?.[ 1 ] ?? '',
				this.publicKey,
				{
					algorithms: [ 'ES256' ],
					issuer: apnsCredentials.team_id,
					maxTokenAge: '1h',
				}
			).catch( () => undefined );
			if ( jwt?.protectedHeader.kid === apnsCredentials.key_id ) {
				this.verified.add( authorization );
			}
		}

		return this.verified.has( authorization );
	}
}
