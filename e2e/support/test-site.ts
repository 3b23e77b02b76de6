import { capture, type Finished } from '../../tools/shell/processes';
import { wpCliArgs, type Site } from '../../tools/site/site';
import { takeLines } from '../../tools/test/records';
import { Caller } from './http';

/** A running site, as a test sees it. */
export class TestSite {
	readonly guest: Caller;

	constructor(
		readonly url: string,
		readonly contentDir: string,
		readonly stop: () => Promise< void >,
		private readonly onHost?: Site
	) {
		this.guest = new Caller( url );
	}

	/** Its files and wp-config.php. The main journeys cannot use this, php() or wp(): they also run inside wp-env. */
	get host(): Site {
		if ( ! this.onHost ) {
			throw new Error(
				'A site inside wp-env can be reached only over HTTP.'
			);
		}

		return this.onHost;
	}

	/** Takes a login from accounts.json, or one that the test made. */
	as( login: string, password?: string ): Promise< Caller > {
		return this.guest.signIn( login, password );
	}

	/** Runs PHP statements inside WordPress, and gives back what they return. */
	php< Result = ReturnType< typeof JSON.parse > >(
		code: string,
		path?: string
	): Promise< Result > {
		return this.host.php< Result >( code, path );
	}

	/** Runs WP-CLI. */
	wp( ...args: string[] ): Promise< Finished > {
		return capture(
			'php',
			wpCliArgs( this.host.root, [ ...args, `--url=${ this.url }` ] )
		);
	}

	/** What PHP logged so far, for a test that expects it. Whatever is left fails the test. */
	takeLog(): string[] {
		return takeLines( this.contentDir, 'debug.log' );
	}

	/** The arguments of each wp_mail() call so far. */
	takeMail(): {
		to: string | string[];
		subject: string;
		message: string;
		headers: string | string[];
	}[] {
		return takeLines( this.contentDir, 'mail.log' ).map( ( line ) =>
			JSON.parse( line )
		);
	}
}
