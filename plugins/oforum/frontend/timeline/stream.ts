import { enhance } from '../page/enhance';
import { isOnScreen, keepingPlace, postsIn } from '../page/place';
import {
	addMissingReplies,
	fetchThread,
	numberOf,
	pageCount,
	pagesIn,
	pageUrl,
	removeRepeats,
} from '../page/thread-pages';
import { Edge, type Side } from './edge';

/** Past this many posts, the page furthest from the screen is let go. */
const MOST_POSTS = 150;

/** In screens. A page is fetched when its edge is this near, and never let go within twice that. */
const AHEAD = 1.5;

const SIDES: Side[] = [ 'earlier', 'later' ];

/** Scrolls to a post, and says whether it could be shown. */
export type Jump = (
	number: number,
	takesFocus: boolean
) => Promise< boolean >;

/** The row of a thread's pages that the document holds. Posts go by number, and the opening post is 1. */
export class Stream {
	private readonly edges: Record< Side, Edge >;
	private jumps = 0;

	constructor( readonly thread: HTMLElement ) {
		const edge = ( side: Side ) =>
			new Edge( side, () => this.press( side ) );

		this.edges = { earlier: edge( 'earlier' ), later: edge( 'later' ) };
		this.outermost( 'earlier' ).before( this.edges.earlier.element );
		this.outermost( 'later' ).after( this.edges.later.element );
		thread.classList.add( 'of-scrolls' );
		this.showEdges();
	}

	get postCount(): number {
		return Number( this.thread.dataset.total ) + 1;
	}

	numberOfPost( post: HTMLElement ): number {
		const page = post.closest< HTMLElement >( '[data-of-page]' )!;
		const number =
			firstNumberOn( numberOf( page ) ) + postsIn( page ).indexOf( post );

		return Math.min( number, this.postCount );
	}

	hasMore( side: Side ): boolean {
		const number = this.next( side );

		return number >= 1 && number <= pageCount( this.thread );
	}

	showEdges(): void {
		for ( const side of SIDES ) {
			this.edges[ side ].element.hidden = ! this.hasMore( side );
		}
	}

	/** Fetches the pages that the reader is about to reach. */
	async loadAhead(): Promise< void > {
		const isDue = ( side: Side ) => {
			const { element, hasFailed } = this.edges[ side ];

			return (
				this.hasMore( side ) &&
				! hasFailed &&
				isOnScreen( element, AHEAD * window.innerHeight ) &&
				! ( side === 'later' && hasTabbedPast( element ) )
			);
		};

		await Promise.all(
			SIDES.filter( isDue ).map( ( side ) => this.load( side ) )
		);
	}

	/** Brings a post into the document. Null if that failed, and undefined if a later call took over. */
	async reach( number: number ): Promise< HTMLElement | null | undefined > {
		const jump = ++this.jumps;
		const wanted = pageHolding( number );
		let page = pagesIn( this.thread ).find(
			( one ) => numberOf( one ) === wanted
		);

		if ( ! page ) {
			page = await this.fetchPage( wanted );
			if ( jump !== this.jumps || ! this.thread.isConnected ) {
				return undefined;
			}
			if ( ! page ) {
				return null;
			}
			pagesIn( this.thread ).forEach( ( old ) => old.remove() );
			this.edges.earlier.element.after( page );
			SIDES.forEach( ( side ) => this.edges[ side ].reset() );
			this.showEdges();
			enhance();
		}
		const posts = postsIn( page );

		return posts[ number - firstNumberOn( wanted ) ] ?? posts.at( -1 );
	}

	private async press( side: Side ): Promise< void > {
		const before = this.outermost( side );
		await this.load( side );

		const added =
			side === 'later'
				? before.nextElementSibling
				: before.previousElementSibling;
		if ( added ) {
			postsIn( added )
				.at( side === 'later' ? 0 : -1 )
				?.focus();
		}
	}

	private load( side: Side ): Promise< void > {
		const edge = this.edges[ side ];
		edge.loading ??= this.extend( side ).finally( () => {
			edge.loading = undefined;
		} );

		return edge.loading;
	}

	private async extend( side: Side ): Promise< void > {
		const edge = this.edges[ side ];
		const neighbour = this.outermost( side );
		const number = this.next( side );

		edge.showLoading();
		const page = await this.fetchPage( number );
		// When replies have come or gone in between, one may have moved across the break.
		const hasChanged =
			page && page.dataset.version !== neighbour.dataset.version;
		const newNeighbour =
			hasChanged && ( await this.fetchPage( numberOf( neighbour ) ) );
		edge.reset();

		if ( ! neighbour.isConnected || neighbour !== this.outermost( side ) ) {
			// The reader has jumped elsewhere. Its own edge may be waiting for this one to finish.
			enhance();
			return;
		}
		if ( ! page ) {
			edge.showFailure( pageUrl( this.thread, number ) );
			return;
		}

		keepingPlace( this.thread, () => {
			postsIn( page )
				.filter( ( { id } ) => document.getElementById( id ) )
				.forEach( ( twin ) => twin.remove() );
			neighbour[ side === 'later' ? 'after' : 'before' ]( page );
			if ( newNeighbour ) {
				addMissingReplies( neighbour, newNeighbour );
			}
			removeRepeats( this.thread );
			this.letGo( side === 'later' ? 'earlier' : 'later' );
			this.showEdges();
			enhance();
		} );
	}

	private letGo( side: Side ): void {
		const isFar = ( page: Element ) =>
			! isOnScreen( page, 2 * AHEAD * window.innerHeight );
		const isTooLong = () =>
			pagesIn( this.thread ).length > 2 &&
			postsIn( this.thread ).length > MOST_POSTS;

		while ( isTooLong() && isFar( this.outermost( side ) ) ) {
			this.outermost( side ).remove();
			this.edges[ side ].reset();
		}
	}

	private async fetchPage(
		number: number
	): Promise< HTMLElement | undefined > {
		const copy = await fetchThread(
			this.thread,
			pageUrl( this.thread, number )
		);
		if ( ! copy ) {
			return undefined;
		}
		// A page cache keeps the middle pages when a reply is added, so only the last one is sure of the total.
		const isLast = number >= pageCount( copy );
		if ( isLast || Number( copy.dataset.total ) >= this.postCount ) {
			this.thread.dataset.total = copy.dataset.total;
			this.thread.dataset.lastAt = copy.dataset.lastAt;
		}
		const [ page ] = pagesIn( copy );
		if ( page ) {
			page.dataset.title = copy.ownerDocument.title;
		}
		// The accepted answer belongs below the opening post.
		if ( number > 1 ) {
			page?.querySelector( '[data-of-answer]' )?.remove();
		}

		return page;
	}

	private outermost( side: Side ): HTMLElement {
		return pagesIn( this.thread ).at( side === 'later' ? -1 : 0 )!;
	}

	private next( side: Side ): number {
		return (
			numberOf( this.outermost( side ) ) + ( side === 'later' ? 1 : -1 )
		);
	}
}

export const pageHolding = ( postNumber: number ): number =>
	Math.max( 1, Math.ceil( ( postNumber - 1 ) / window.OF.perPage ) );

/** The first page has the opening post as well as its replies. */
const firstNumberOn = ( page: number ): number =>
	page > 1 ? ( page - 1 ) * window.OF.perPage + 2 : 1;

/** Someone who tabs on to the site's footer does not want it pushed away. */
function hasTabbedPast( edge: Element ): boolean {
	const focused = document.querySelector( ':focus-visible:not(.of-layer *)' );
	const range = new Range();
	range.selectNode( edge );

	return !! focused && range.comparePoint( focused, 0 ) >= 0;
}
