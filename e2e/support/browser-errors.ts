import type { BrowserContext } from '@playwright/test';

/** Collects console errors, uncaught exceptions and requests to other hosts. Any that no test expects fails it. */
export class BrowserErrors {
	private readonly seen: string[] = [];
	private readonly expected: RegExp[] = [];

	async watch( context: BrowserContext ): Promise< void > {
		context.on(
			'console',
			( message ) =>
				message.type() === 'error' &&
				this.seen.push(
					`${ message.text() } (${ message.location().url })`
				)
		);
		context.on( 'weberror', ( error ) =>
			this.seen.push( String( error.error().stack ?? error.error() ) )
		);
		await context.route(
			/^https?:\/\/(?!127\.0\.0\.1[:/]|localhost[:/])/,
			( route ) => {
				this.seen.push(
					`A request to another host: ${ route.request().url() }`
				);
				return route.abort();
			}
		);
	}

	/** For a test that provokes an error: Chromium logs each 4xx and 5xx reply as one. */
	expect( pattern: RegExp ): void {
		this.expected.push( pattern );
	}

	get unexpected(): string[] {
		return this.seen.filter(
			( error ) =>
				! this.expected.some( ( pattern ) => pattern.test( error ) )
		);
	}
}
