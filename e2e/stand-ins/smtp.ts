import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { simpleParser, type ParsedMail } from 'mailparser';
import { SMTPServer } from 'smtp-server';
import { TEST_MU_PLUGINS } from '../../tools/test/site';

/** A real SMTP server on loopback. */
export class Mailbox {
	readonly mail: ( ParsedMail & { recipients: string[] } )[] = [];
	/** Runs once a mail is stored, before its sender is told so. */
	onMail: () => unknown = () => {};

	private readonly server = new SMTPServer( {
		authOptional: true,
		disabledCommands: [ 'STARTTLS' ],
		disableReverseLookup: true,
		closeTimeout: 1,
		onData: async ( stream, { envelope }, done ) => {
			const recipients = envelope.rcptTo.map(
				( { address } ) => address
			);
			this.mail.push( {
				...( await simpleParser( stream ) ),
				recipients,
			} );
			await this.onMail();
			done();
		},
	} );

	/** Returns the options of a site that sends its mail here. */
	async start() {
		// A sender that is killed resets its connection.
		this.server.on( 'error', () => {} );
		await once( this.server.listen( 0, '127.0.0.1' ), 'listening' );

		return {
			muPlugins: [
				...TEST_MU_PLUGINS,
				join( import.meta.dirname, 'mu-plugins' ),
			],
			constants: {
				TEST_SMTP_PORT: ( this.server.server.address() as AddressInfo )
					.port,
			},
		};
	}

	to( login: string ) {
		return this.mail.filter( ( { recipients } ) =>
			recipients.includes( `${ login }@example.com` )
		);
	}

	stop(): void {
		this.server.close();
	}
}
