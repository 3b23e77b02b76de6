import { __, _n, sprintf } from '@wordpress/i18n';
import { useEffect, useState } from 'react';
import type { Api } from '#oforum';
import { call, messageOf } from '../api';
import { reactRoot } from '../page/react-root';
import '../overlay/overlay.css';

const DEBOUNCE_MS = 300;
const SHOWN = 6;

const attached = new WeakSet< HTMLFormElement >();

/** Arrow keys move between the box and its results. */
function moveFocus( form: HTMLFormElement, event: KeyboardEvent ): void {
	const stops = [ ...form.querySelectorAll< HTMLElement >( '[name=q], a' ) ];
	const step = { ArrowDown: 1, ArrowUp: -1 }[ event.key ];
	if ( step ) {
		event.preventDefault();
		stops
			.at(
				( stops.indexOf( event.target as HTMLElement ) + step ) %
					stops.length
			)
			?.focus();
	}
}

function useSearch( form: HTMLFormElement ) {
	const [ outcome, setOutcome ] = useState<
		Api[ 'search' ][ 'output' ] | string
	>();

	useEffect( () => {
		const input = form.elements.namedItem( 'q' ) as HTMLInputElement;
		let timer: ReturnType< typeof setTimeout >;
		let latest = 0;

		const dismiss = () => {
			latest++;
			clearTimeout( timer );
			setOutcome( undefined );
		};
		const search = () => {
			const mine = ++latest;
			clearTimeout( timer );
			if ( ! input.value.trim() ) {
				return dismiss();
			}
			timer = setTimeout( async () => {
				const scope = ( name: string ) =>
					Number( new FormData( form ).get( name ) );
				const found = await call( 'search', {
					q: input.value,
					room_id: scope( 'room_id' ),
					thread_id: scope( 'thread_id' ),
					group: scope( 'thread_id' ) ? 'post' : 'thread',
					per_page: SHOWN,
				} ).catch( messageOf );
				// A slow answer must not replace that to a later question.
				if ( mine === latest ) {
					setOutcome( found );
				}
			}, DEBOUNCE_MS );
		};

		const listening = new AbortController();
		const { signal } = listening;
		const leave = ( { target }: Event ) =>
			form.contains( target as Node ) || dismiss();
		input.addEventListener( 'input', search, { signal } );
		input.addEventListener( 'focus', search, { signal } );
		document.addEventListener( 'pointerdown', leave, { signal } );
		document.addEventListener( 'focusin', leave, { signal } );
		form.addEventListener(
			'keydown',
			( event ) => {
				if ( event.key === 'Escape' ) {
					input.focus();
					dismiss();
				}
				moveFocus( form, event );
			},
			{ signal }
		);
		search();

		return () => listening.abort();
	}, [ form ] );

	return outcome;
}

function Hit( {
	url,
	title,
	excerpt,
	other_matches: others = 0,
}: Api[ 'search' ][ 'output' ][ 'results' ][ number ] ) {
	// The server escapes both texts, and adds only <mark>.
	return (
		<a href={ url } dir="auto">
			<b dangerouslySetInnerHTML={ { __html: title } } />
			<span dangerouslySetInnerHTML={ { __html: excerpt } } />
			{ others > 0 && (
				<small>
					{ sprintf(
						/* translators: %s: a number. */
						_n(
							'%s more match in this thread',
							'%s more matches in this thread',
							others,
							'oforum'
						),
						others.toLocaleString()
					) }
				</small>
			) }
		</a>
	);
}

function Results( { form }: { form: HTMLFormElement } ) {
	const outcome = useSearch( form );
	if ( ! outcome ) {
		return null;
	}
	if ( typeof outcome === 'string' || ! outcome.total ) {
		return (
			<p className="of-popover of-hits of-hits--none">
				{ typeof outcome === 'string'
					? outcome
					: __( 'Nothing matches. Try fewer words.', 'oforum' ) }
			</p>
		);
	}
	const all = new URL( form.action );
	new FormData( form ).forEach( ( value, name ) =>
		all.searchParams.set( name, String( value ) )
	);

	return (
		<div className="of-popover of-hits">
			{ outcome.results.map( ( result ) => (
				<Hit key={ result.id } { ...result } />
			) ) }
			<a href={ all.href }>
				{ sprintf(
					/* translators: %s: a number. */
					_n(
						'See %s result',
						'See all %s results',
						outcome.total,
						'oforum'
					),
					outcome.total.toLocaleString()
				) }
			</a>
		</div>
	);
}

export function attach( form: HTMLFormElement ): void {
	const place = form.querySelector( '[id="of-search-results"]' );
	if ( place && ! attached.has( form ) ) {
		attached.add( form );
		reactRoot( place ).render( <Results form={ form } /> );
	}
}
