/** The card on a member's name. It only describes the link, so it takes no focus and needs no React. */
import type { Profile } from '#oforum';
import { request } from '../page/request';
import { __, pageLocale, sprintf } from '../page/words';
import './card.css';

const ID = 'of-member-card';
const MARGIN = 8;

const profiles = new Map< string, Promise< Profile | undefined > >();
let anchor: HTMLElement | undefined;

function profileOf( id: string ): Promise< Profile | undefined > {
	if ( ! profiles.has( id ) ) {
		profiles.set(
			id,
			request( 'GET', `members/${ id }/profile` )
				.then( ( reply ) => ( reply?.ok ? reply.json() : undefined ) )
				.catch( () => undefined )
		);
	}

	return profiles.get( id )!;
}

function line( text: string, className = '' ): HTMLElement {
	const paragraph = document.createElement( 'p' );
	const words = document.createElement( 'bdi' );
	paragraph.className = className;
	words.textContent = text;
	paragraph.append( words );

	return paragraph;
}

function cardOf( { member, bio, fields, counts }: Profile ): HTMLElement {
	const number = ( count: number ) => count.toLocaleString( pageLocale() );
	const card = document.createElement( 'div' );
	card.id = ID;
	card.setAttribute( 'role', 'tooltip' );
	card.append(
		line( member.name, 'of-name' ),
		line( member.label, 'of-meta' ),
		...( bio ? [ line( bio, 'of-member-card__bio' ) ] : [] ),
		...fields
			.slice( 0, 3 )
			.map( ( { label, value } ) => line( `${ label }: ${ value }` ) ),
		line(
			sprintf(
				/* translators: 1, 2, 3: numbers. */
				__(
					'Posts: %1$s · Accepted answers: %2$s · Reactions: %3$s',
					'oforum'
				),
				number( counts.threads + counts.replies ),
				number( counts.accepted_answers ),
				number( counts.reactions )
			),
			'of-meta'
		)
	);

	return card;
}

/** Below the name, or above it at the foot of the window. */
function place( card: HTMLElement, name: HTMLElement ): void {
	const { top, bottom, left } = name.getBoundingClientRect();
	const { width, height, x, y } = card.getBoundingClientRect();
	const fitsBelow = bottom + height + MARGIN < window.innerHeight;
	const furthest = document.documentElement.clientWidth - width - MARGIN;

	card.style.left = `${ Math.max( MARGIN, Math.min( left, furthest ) ) - x }px`;
	card.style.top = `${ ( fitsBelow ? bottom : top - height ) - y }px`;
}

function close(): void {
	anchor?.removeAttribute( 'aria-describedby' );
	anchor = undefined;
	document.getElementById( ID )?.remove();
}

export async function openCard( name: HTMLElement ): Promise< void > {
	if ( name === anchor || ! name.matches( ':hover, :focus-visible' ) ) {
		return;
	}
	close();
	anchor = name;
	const profile = await profileOf( name.dataset.ofMember! );
	if ( profile && anchor === name && ! document.getElementById( ID ) ) {
		const card = cardOf( profile );
		name.closest( '.of-root' )?.append( card );
		place( card, name );
		name.setAttribute( 'aria-describedby', ID );
	}
}

/** The pointer may move onto the card, to read it under a magnifier. */
function closeOnLeaving( { target, type }: Event ): void {
	const isWithin =
		anchor?.contains( target as Node ) ||
		document.getElementById( ID )?.contains( target as Node );
	const isHeld = type === 'mouseover' && anchor?.matches( ':focus-visible' );
	if ( ! isWithin && ! isHeld ) {
		close();
	}
}

for ( const type of [ 'mouseover', 'focusin', 'pointerdown' ] ) {
	document.addEventListener( type, closeOnLeaving );
}
document.addEventListener( 'keydown', ( { key } ) => {
	if ( key === 'Escape' ) {
		close();
	}
} );
