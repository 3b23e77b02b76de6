/** Ties a thread's pages, its timeline and the address to the reader's scrolling. */
import { RENDERED } from '../page/enhance';
import {
	keepingPlace,
	placeOf,
	postBeingRead,
	postsIn,
	returnTo,
	type Place,
} from '../page/place';
import { pagesIn } from '../page/thread-pages';
import { followWithAddress, moveAddressTo, storedPlace } from './address';
import { Stream } from './stream';
import { Timeline } from './timeline';
import './timeline.css';

/** Safari refuses more than about three changes of the address a second. */
const ADDRESS_MS = 400;

const started = new WeakSet< HTMLElement >();
let reader: Reader | undefined;

class Reader {
	private readonly timeline: Timeline;
	/** Where a jump ended. Near the end of a thread that is not the top of the screen, but it is the post being read. */
	private landing?: Place;
	private timer?: ReturnType< typeof setTimeout >;

	constructor( private readonly stream: Stream ) {
		this.timeline = new Timeline( stream, ( number, takesFocus ) =>
			this.jump( number, takesFocus )
		);
		this.timeline.element.addEventListener( 'settled', () =>
			this.update()
		);
		stream.thread
			.querySelector( '.of-side' )
			?.append( this.timeline.element );
		pagesIn( stream.thread ).forEach(
			( { dataset } ) => ( dataset.title ??= document.title )
		);
	}

	update(): void {
		const post = this.currentPost();
		if ( ! post ) {
			return;
		}
		this.stream.showEdges();
		this.stream.loadAhead();
		this.timeline.follow(
			this.stream.numberOfPost( post ),
			post.querySelector( 'time' )?.dateTime
		);

		this.timer ??= setTimeout( () => {
			this.timer = undefined;
			this.writeAddress();
		}, ADDRESS_MS );
	}

	writeAddress(): void {
		const post = this.currentPost();
		if ( post ) {
			followWithAddress( post, this.stream.thread );
		}
	}

	/** Scrolls, and again once the next page has come: until then the document may be too short. */
	async arrive( scroll: () => void, part: Element ): Promise< void > {
		scroll();
		const reached = placeOf( part );
		this.landing = reached;
		await this.stream.loadAhead();
		if ( this.landing === reached && isAt( reached ) ) {
			scroll();
			this.landing = placeOf( part );
		}
		this.update();
	}

	private async jump(
		number: number,
		takesFocus: boolean
	): Promise< boolean > {
		const post = await this.stream.reach( number );
		if ( post ) {
			const scroll = () =>
				number === 1
					? window.scrollTo( { top: 0, behavior: 'instant' } )
					: post.scrollIntoView( { behavior: 'instant' } );

			if ( takesFocus ) {
				post.focus( { preventScroll: true } );
			}
			moveAddressTo( post, this.stream.thread );
			this.arrive( scroll, post );
		}

		return post !== null;
	}

	private currentPost(): HTMLElement | undefined {
		const { thread } = this.stream;
		if ( ! thread.isConnected ) {
			return undefined;
		}
		const posts = postsIn( thread );
		const landed =
			this.landing &&
			isAt( this.landing ) &&
			posts.find( ( { id } ) => id === this.landing?.id );
		const last = posts.at( -1 );
		const isAtEnd =
			window.scrollY > 0 &&
			! this.stream.hasMore( 'later' ) &&
			last &&
			last.getBoundingClientRect().bottom < window.innerHeight;

		return landed || ( isAtEnd ? last : postBeingRead( thread ) );
	}
}

function isAt( { id, top }: Place ): boolean {
	const part = document.getElementById( id );

	return !! part && Math.abs( part.getBoundingClientRect().top - top ) < 2;
}

/** After a reload or Back, the stored place. After a link, its post: the browser's own scroll may have ended short of it. */
function findPlace( of: Reader ): void {
	const place = storedPlace();
	const { hash, search } = window.location;
	const linked =
		hash.slice( 1 ) ||
		`reply-${ new URLSearchParams( search ).get( 'reply' ) }`;
	const part = document.getElementById( place?.id ?? linked );

	if ( part?.closest( '[data-of-page]' ) ) {
		of.arrive(
			() =>
				place
					? returnTo( place )
					: part.scrollIntoView( { behavior: 'instant' } ),
			part
		);
	}
}

export function scrollOn( thread: HTMLElement, hasJustOpened: boolean ): void {
	if (
		started.has( thread ) ||
		! thread.isConnected ||
		! pagesIn( thread ).length
	) {
		return;
	}
	started.add( thread );

	// Inside another page it grows only when asked: what follows it must stay in reach, and the address is not ours.
	if ( thread.closest( '.of-forum--embedded' ) ) {
		const stream = new Stream( thread );
		document.addEventListener( RENDERED, () => stream.showEdges() );
		return;
	}

	keepingPlace( thread, () => {
		reader = new Reader( new Stream( thread ) );
	} );
	if ( hasJustOpened ) {
		findPlace( reader! );
	}
	reader!.update();
}

let isPlanned = false;

function updateSoon(): void {
	if ( ! isPlanned ) {
		isPlanned = true;
		window.requestAnimationFrame( () => {
			isPlanned = false;
			reader?.update();
		} );
	}
}

window.addEventListener( 'scroll', updateSoon, { passive: true } );
window.addEventListener( 'resize', updateSoon );
document.addEventListener( RENDERED, updateSoon );

// Before a link leads away, since the address may be a moment behind.
document.addEventListener(
	'click',
	( { target } ) =>
		target instanceof Element &&
		target.closest( 'a' ) &&
		reader?.writeAddress(),
	true
);

// Back from a link to a part of this page.
window.addEventListener( 'popstate', () => {
	const place = storedPlace();
	if ( place && ! returnTo( place ) ) {
		window.location.reload();
	}
} );
