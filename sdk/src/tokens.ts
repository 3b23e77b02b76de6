import type { Context } from './context.js';
import { OMobileError } from './error.js';
import type { Api } from './generated/omobile.js';
import { Observable } from './observable.js';
import {
	requestFor,
	type Rest,
	type RestReply,
	type RestRequest,
} from './rest.js';
import type { Slot } from './storage.js';
import type { User } from './types.js';
import { uuid } from './uuid.js';

export type SignedIn = Api[ 'login' ][ 'output' ];

interface Session {
	access: string;
	refresh: string;
	/** By the device's own clock, so that a wrong clock does no harm. */
	expiresAt: number;
	user: User;
	/** The Keychain outlives an uninstall, and tokens work only for the install that got them. */
	installId: string;
	/** Set once a refresh with this token has been asked for. If its reply is lost, the same id gets it again. */
	requestId?: string;
}

const EARLY_MS = 10_000;

const isRefusal = ( error: unknown ): error is OMobileError =>
	error instanceof OMobileError &&
	error.status === 401 &&
	error.code.startsWith( 'omobile_token_' );

/** Keeps the tokens, and sends requests with one that is fresh. */
export class Tokens {
	readonly user: Observable< User | null | undefined >;
	private readonly slot: Slot< Session | undefined >;
	private session?: Session;
	private loading?: Promise< void >;
	private refreshing?: Promise< void >;
	/** The last refresh that was asked for, in case the storage could not keep its id. */
	private asked?: { refresh: string; requestId: string };
	/** Refresh tokens that this client has moved on from. A storage that failed to write still holds one. */
	private readonly replaced = new Set< string >();

	constructor(
		private readonly context: Context,
		private readonly rest: Rest
	) {
		this.slot = context.slot( 'tokens', context.options.tokenStorage );
		this.user = new Observable< User | null | undefined >(
			undefined,
			context.report
		);
	}

	load(): Promise< void > {
		return ( this.loading ??= this.stored().then(
			( session ) => this.hold( session ),
			( error ) => {
				// The Keychain cannot be read while the phone is locked. That is not being signed out.
				this.loading = undefined;
				throw error;
			}
		) );
	}

	/** Takes the reply of a sign-in, or nothing to sign out. */
	async set( reply?: SignedIn ): Promise< void > {
		await this.load();
		await this.keep( reply, await this.context.installId() );
	}

	/** With `needsUser`, a session that has ended is the error. Otherwise the request goes on signed out. */
	async send(
		request: RestRequest,
		needsUser = false
	): Promise< RestReply > {
		await this.load();
		try {
			if ( this.session && Date.now() > this.session.expiresAt ) {
				await this.refresh( this.session );
			}
			const used = this.session;
			try {
				return await this.attempt( request );
			} catch ( error ) {
				if ( ! used || ! isRefusal( error ) ) {
					throw error;
				}
				await this.refresh( used );
			}
		} catch ( error ) {
			if ( needsUser || ! isRefusal( error ) ) {
				throw error;
			}
		}

		return this.attempt( request );
	}

	private attempt( request: RestRequest ): Promise< RestReply > {
		return this.rest.send(
			request,
			this.session?.access ?? this.context.options.apiKey
		);
	}

	/** All who found the same tokens stale share one refresh, even those who find out after it has ended. */
	private async refresh( stale: Session ): Promise< void > {
		if ( stale === this.session ) {
			await ( this.refreshing ??= this.renew( stale ).finally(
				() => ( this.refreshing = undefined )
			) );
		}
	}

	private async renew( stale: Session ): Promise< void > {
		// Another tab may have rotated the token, and using the old one would count as theft.
		const stored = await this.stored();
		const latest =
			stored && ! this.replaced.has( stored.refresh ) ? stored : stale;
		const requestId = await this.requestIdFor( latest );
		let reply: SignedIn | undefined;
		let refusal: OMobileError | undefined;
		try {
			reply = (
				await this.rest.send(
					requestFor( 'refresh', {
						refresh_token: latest.refresh,
						request_id: requestId,
					} )
				)
			).body as SignedIn;
			this.replaced.add( latest.refresh );
		} catch ( error ) {
			if ( ! isRefusal( error ) ) {
				throw error;
			}
			refusal = error;
		}

		// A sign-in or sign-out in the meantime stands.
		if ( this.session === stale ) {
			await this.keep( reply, stale.installId ).catch(
				this.context.report
			);
			if ( refusal ) {
				throw refusal;
			}
		}
	}

	/** Stores the id before it is sent, so that it outlives an app that is killed while it waits for the reply. */
	private async requestIdFor( session: Session ): Promise< string > {
		const { refresh } = session;
		const requestId =
			this.asked?.refresh === refresh
				? this.asked.requestId
				: ( session.requestId ?? uuid() );
		this.asked = { refresh, requestId };

		await this.slot
			// After a sign-in or sign-out in the meantime, the storage holds something else.
			.change( ( stored ) =>
				stored?.refresh === refresh ? { ...stored, requestId } : stored
			)
			.catch( this.context.report );

		return requestId;
	}

	private async stored(): Promise< Session | undefined > {
		const session = await this.slot.read();

		return session?.installId === ( await this.context.installId() )
			? session
			: undefined;
	}

	private keep(
		reply: SignedIn | undefined,
		installId: string
	): Promise< void > {
		const session = reply && {
			access: reply.access_token,
			refresh: reply.refresh_token,
			expiresAt: Date.now() + reply.expires_in * 1000 - EARLY_MS,
			user: reply.user,
			installId,
		};
		this.hold( session );

		return this.slot.write( session );
	}

	private hold( session?: Session ): void {
		if ( this.session ) {
			this.replaced.add( this.session.refresh );
		}
		this.session = session;
		this.user.set( session?.user ?? null );
	}
}
