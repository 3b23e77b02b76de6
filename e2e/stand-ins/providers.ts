import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { toPhp } from '../../tools/compiler/emit/php';
import { Apns } from './apns';
import { Expo } from './expo';
import { Fcm } from './fcm';
import { certificate } from './stand-in';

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
	serve( { contentDir }: { contentDir: string } ): void {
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
