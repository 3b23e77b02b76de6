/** Stand-ins for the outside services. Import `test` from here to get them as fixtures. */
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test as base, expect, type TestSite } from '#e2e';
import { toPhp } from '../../tools/compiler/emit/php';
import { Apns } from './apns';
import { Expo } from './expo';
import { Fcm } from './fcm';
import { Receiver } from './receiver';
import { certificate } from './stand-in';

export { apnsCredentials, apnsError, apnsKeys } from './apns';
export { expoError } from './expo';
export { fcmError, serviceAccount } from './fcm';

export class Providers {
	readonly fcm = new Fcm();
	readonly apns = new Apns();
	readonly apnsSandbox = new Apns();
	readonly expo = new Expo();
	readonly all = [ this.fcm, this.apns, this.apnsSandbox, this.expo ];
	private readonly files: string[] = [];

	async start(): Promise< this > {
		await Promise.all( this.all.map( ( standIn ) => standIn.start() ) );

		return this;
	}

	/** Points a site's drivers here. Only the providers' true URLs are known, so a driver that asks for another one fails. */
	serve( { contentDir }: Pick< TestSite, 'contentDir' > ): void {
		const endpoints = {
			'fcm https://oauth2.googleapis.com': this.fcm.url,
			'fcm https://fcm.googleapis.com': this.fcm.url,
			'apns https://api.push.apple.com': this.apns.url,
			'apns https://api.sandbox.push.apple.com': this.apnsSandbox.url,
			'expo https://exp.host': this.expo.url,
		};
		const files = {
			'stand-ins.crt': certificate(),
			'stand-ins.php': `<?php
				add_filter( 'omobile_push_endpoint', fn( $url, $driver ) => ( ${ toPhp( endpoints ) } )["$driver $url"], 10, 2 );
				add_filter( 'https_ssl_verify', fn() => __DIR__ . '/stand-ins.crt' );`,
		};
		for ( const [ name, content ] of Object.entries( files ) ) {
			this.files.push( join( contentDir, 'mu-plugins', name ) );
			writeFileSync( this.files.at( -1 )!, content );
		}
	}

	stop(): void {
		this.all.forEach( ( standIn ) => standIn.stop() );
		this.files.forEach( ( file ) => rmSync( file, { force: true } ) );
	}
}

export const test = base.extend< { providers: Providers; receiver: Receiver } >(
	{
		async providers( { site }, use ) {
			const providers = await new Providers().start();
			providers.serve( site );
			await use( providers );
			providers.stop();
			expect(
				providers.all.flatMap( ( { violations } ) => violations ),
				'No request broke a provider’s rules'
			).toEqual( [] );
		},

		async receiver( {}, use ) {
			const receiver = await new Receiver().start();
			await use( receiver );
			receiver.stop();
		},
	}
);
