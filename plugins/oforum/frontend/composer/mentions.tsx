import { __ } from '@wordpress/i18n';
import { useEffect, useState } from 'react';
import { call, type Member } from '../api';

const DEBOUNCE_MS = 150;
const LIST_ID = 'of-mentions';

/** The name being typed at the end of this text, without its @. */
export const mentionAtEnd = ( text: string ): string | undefined =>
	/(?<![\w.+@/`-])@([\p{L}\p{N}_.-]{1,60})$/u.exec( text )?.[ 1 ];

/** Completes a mention, in either editor. `replace` swaps that many typed characters for the text. */
export function useMentions(
	typed: string | undefined,
	replace: ( length: number, text: string ) => void
) {
	const [ found, setFound ] = useState< Member[] >( [] );
	const [ active, setActive ] = useState( 0 );
	const members = typed ? found : [];

	useEffect( () => {
		let current = true;
		const timer = setTimeout(
			async () => {
				const next = typed
					? await call( 'suggestMembers', { q: typed } ).catch(
							() => []
						)
					: [];
				if ( current ) {
					setFound( next );
					setActive( 0 );
				}
			},
			typed ? DEBOUNCE_MS : 0
		);

		return () => {
			current = false;
			clearTimeout( timer );
		};
	}, [ typed ] );

	const pick = ( { username }: Member ) => {
		replace( typed?.length ?? 0, `${ username } ` );
		setFound( [] );
	};

	return {
		/** Says whether it used the key. */
		onKey( event: KeyboardEvent ): boolean {
			const member = members[ active ];
			const step = { ArrowDown: 1, ArrowUp: members.length - 1 }[
				event.key
			];
			if (
				! member ||
				event.isComposing ||
				( step === undefined &&
					! [ 'Enter', 'Tab', 'Escape' ].includes( event.key ) )
			) {
				return false;
			}
			if ( step !== undefined ) {
				setActive( ( active + step ) % members.length );
			} else if ( event.key === 'Escape' ) {
				setFound( [] );
			} else {
				pick( member );
			}
			event.preventDefault();
			event.stopPropagation();

			return true;
		},
		aria: ( members.length
			? {
					'aria-controls': LIST_ID,
					'aria-activedescendant': `${ LIST_ID }-${ active }`,
				}
			: {} ) as Record< string, string >,
		list: members.length > 0 && (
			<div
				id={ LIST_ID }
				className="of-mentions"
				role="listbox"
				aria-label={ __( 'Members', 'oforum' ) }
			>
				{ members.map( ( member, index ) => (
					<button
						key={ member.id }
						id={ `${ LIST_ID }-${ index }` }
						type="button"
						className="of-tool"
						role="option"
						tabIndex={ -1 }
						aria-selected={ index === active }
						onMouseDown={ ( event ) => event.preventDefault() }
						onClick={ () => pick( member ) }
					>
						<b>{ member.name }</b> <bdi>@{ member.username }</bdi>
					</button>
				) ) }
			</div>
		),
	};
}
